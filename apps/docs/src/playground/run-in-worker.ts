import { catchError, filter, Observable, of, throwError, timeout } from 'rxjs';
import type { Example, Report } from './report';

const PATIENCE_SECONDS = 3;

/**
 * Runs an example in a worker of its own. Unsubscribing ends the worker, and with it every subscription and
 * timer of the example. So does a silence, since only a busy worker misses its heartbeats.
 */
export function runInWorker(example: Example): Observable<Report> {
  const reports = new Observable<Report>((subscriber) => {
    const worker = new Worker(new URL('./example.worker.ts', import.meta.url));
    worker.onmessage = ({ data }: MessageEvent<Report>) => subscriber.next(data);
    worker.onerror = () =>
      subscriber.error('The example could not be loaded. Check the connection and rerun.');
    worker.postMessage(example);
    return () => worker.terminate();
  });
  const stuck = `Stopped: the code was busy for ${PATIENCE_SECONDS} seconds. Is there an endless loop?`;
  return reports.pipe(
    // The wait for the first report is a download, which may take as long as it needs.
    timeout({ first: 2 ** 31 - 1, each: PATIENCE_SECONDS * 1000, with: () => throwError(() => stuck) }),
    filter(({ type }, index) => type !== 'heartbeat' || index === 0),
    catchError((reason: unknown) => of<Report>({ type: 'error', text: String(reason) })),
  );
}
