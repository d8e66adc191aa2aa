import type { Page } from '@orderwise/rxjs';
import { defer, mergeMap, Observable, tap, type OperatorFunction } from 'rxjs';
import type { Marble, Report, Step } from './report';
import { toMarble } from './to-marble';

const MOST_LANES = 6;
export const MOST_STEPS = 40;

type Operator = OperatorFunction<unknown, unknown>;

/** Returns a function that makes an operator report what goes in and what comes out. */
export function tracer(
  report: (report: Report) => void,
  now: () => number,
): (name: string, operator: Operator) => Operator {
  let lanes = 0;
  return (name, operator) => (source) =>
    defer(() => {
      const lane = lanes++;
      if (lane >= MOST_LANES) return operator(source);
      let steps = 0;
      /** The step of the input that the operator is handling right now. */
      let cause: number | undefined;

      const mark = (index: number, describe: () => Partial<Step>): void => {
        if (index > MOST_STEPS) return;
        const step: Step = { time: now(), ...(index < MOST_STEPS ? describe() : { end: 'and so on' }) };
        report({ type: 'step', lane, operator: name, index, step });
      };
      const handOver = (value: unknown): Observable<unknown> =>
        new Observable((subscriber) => {
          const outer = cause;
          mark((cause = steps++), () => ({ input: toMarble(value) }));
          subscriber.next(value);
          cause = outer;
          subscriber.complete();
        });

      return source.pipe(
        mergeMap(handOver),
        operator,
        tap({
          next: (value) => mark(cause ?? steps++, () => ({ output: outputMarble(name, value) })),
          error: () => mark(cause ?? steps++, () => ({ end: 'error' })),
          complete: () => mark(steps++, () => ({ end: 'complete' })),
          unsubscribe: () => mark(steps++, () => ({ end: 'unsubscribed' })),
        }),
      );
    });
}

/** Of a page, the items are what is worth drawing. */
function outputMarble(operator: string, value: unknown): Marble {
  const marble = toMarble(value);
  return operator === 'liveSort'
    ? { ...marble, lines: toMarble((value as Page<unknown>).items).lines }
    : marble;
}
