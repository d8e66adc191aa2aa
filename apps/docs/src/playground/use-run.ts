import { useEffect, useState } from 'react';
import { auditTime, scan, switchMap, timer } from 'rxjs';
import type { Example } from './report';
import { runInWorker } from './run-in-worker';
import { emptyRun, withReport, type Run } from './run';

const TYPING_PAUSE = 250;
const FRAME = 16;

/** Runs the example again whenever it is a new object. The last run stays on show until the next begins. */
export function useRun(example: Example): Run | undefined {
  const [run, setRun] = useState<Run>();
  useEffect(() => {
    const subscription = timer(TYPING_PAUSE)
      .pipe(
        switchMap(() => runInWorker(example)),
        scan(withReport, emptyRun),
        auditTime(FRAME),
      )
      .subscribe(setRun);
    return () => subscription.unsubscribe();
  }, [example]);
  return run;
}
