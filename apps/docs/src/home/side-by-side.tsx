import type { ReactNode } from 'react';
import styles from './home.module.css';

export function SideBySide({ children }: { children: ReactNode }): ReactNode {
  return <div className={styles.sides}>{children}</div>;
}

interface SideProps {
  /** Whether this is the usual one-liner, and not Orderwise. */
  usual?: boolean;
  verdict: string;
  children: ReactNode;
}

export function Side({ usual, verdict, children }: SideProps): ReactNode {
  return (
    <div className={`panel ${styles.side} ${usual ? styles.usual : ''}`}>
      <div className="panel-bar">
        <span>
          <strong>{usual ? 'The usual way' : 'Orderwise'}</strong> {verdict}
        </span>
      </div>
      {children}
    </div>
  );
}
