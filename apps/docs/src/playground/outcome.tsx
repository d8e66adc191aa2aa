import type { ReactNode } from 'react';
import styles from './playground.module.css';
import type { Run } from './run';
import { Timeline } from './timeline';

/** The error of a run, if any, and a timeline for each operator in it. */
export function Outcome({ run }: { run: Run | undefined }): ReactNode {
  if (!run) return <p className={`panel-note ${styles.waiting}`}>Starting…</p>;
  return (
    <>
      {run.error !== undefined && (
        <p className={styles.error} role="alert">
          {run.error}
        </p>
      )}
      {Object.entries(run.lanes).map(([number, lane]) => (
        <Timeline key={number} {...lane} />
      ))}
    </>
  );
}
