import PlainCodeBlock from '@theme-original/CodeBlock';
import { useMemo, type ReactNode } from 'react';
import { Outcome } from './outcome';
import styles from './playground.module.css';
import type { Example } from './report';
import { useRun } from './use-run';

/** An example without its imports or an editor, above the timeline of its run. */
export default function Exhibit({ code, watched }: Example): ReactNode {
  const run = useRun(useMemo(() => ({ code, watched }), [code, watched]));
  return (
    <>
      <div className={styles.exhibit}>
        <PlainCodeBlock language="ts">{code.replace(/^import .*\n+/gm, '')}</PlainCodeBlock>
      </div>
      <div>
        <Outcome run={run} />
      </div>
    </>
  );
}
