import type { Frequencies, Timestamp } from '@orderwise/core';
import { frequenciesMachine, reject, type WindowOptions } from '@orderwise/core/adapter';
import { defer, filter, map, tap, type OperatorFunction } from 'rxjs';
import { alarm } from './alarm.js';
import { alongside } from './alongside.js';
import { toObservable, toScheduler, type StreamOptions } from './options.js';
import { whenSourceCompletes } from './when-source-completes.js';

/**
 * What is counted, over which window, and when the table is emitted.
 *
 * @typeParam Time - What `timestamp` gives. For options that are declared apart from the call, `string` allows ISO text.
 */
export interface FrequenciesOptions<T, K = T, Time extends Timestamp = number | Date>
  extends WindowOptions<T, K, Time>, StreamOptions {
  /** `'each'`, the default, emits after every change. `'complete'` emits once, when the source completes. */
  emit?: 'each' | 'complete' | undefined;
}

/**
 * Counts the values, or their keys, and emits an immutable `Frequencies` after each one without copying the
 * table. With `windowTime` it also emits when values leave, and with `flushes` when the table is emptied.
 * With `timestamp` the window follows the values' own times, and moves only when one comes.
 * On an endless stream of new keys, set a window or use {@link heavyHitters}.
 *
 * @example
 * ```ts
 * import { frequencies } from '@orderwise/rxjs';
 * import { of } from 'rxjs';
 *
 * of('DFW', 'ORD', 'ORD').pipe(frequencies()).subscribe((table) => console.log(table.top(1)));
 * // → [ [ 'DFW', 1 ] ]
 * // → [ [ 'DFW', 1 ] ]
 * // → [ [ 'ORD', 2 ] ]
 * ```
 */
export function frequencies<T, K = T>(
  options?: FrequenciesOptions<T, K, Timestamp> | ((value: T) => K),
): OperatorFunction<T, Frequencies<NoInfer<K>>> {
  const caller = 'frequencies';
  const create = frequenciesMachine(caller, options);
  const stream = typeof options === 'object' ? options : {};
  const { emit = 'each', windowTime, timestamp } = stream;
  if (emit !== 'each' && emit !== 'complete') reject(caller, 'emit', emit, "'each' or 'complete'");
  const flushes = toObservable(caller, 'flushes', stream.flushes);
  const scheduler = toScheduler(caller, stream.scheduler);
  const usesClock = windowTime !== undefined && timestamp === undefined;
  const now = (): number => (usesClock ? scheduler.now() : 0);
  // Otherwise a value has no table to emit and no timer to set, and goes no further than the counter.
  const followsEach = emit === 'each' || usesClock;
  const onlyValuesMatter = emit === 'each' && windowTime === undefined && timestamp === undefined && !flushes;

  return (source) =>
    defer(() => {
      const counter = create();
      // Each operator in a pipe adds a tenth to the time, so the plainest case has only one.
      if (onlyValuesMatter) {
        return source.pipe(
          map((value) => {
            counter.add(value, now());
            return counter.snapshot();
          }),
        );
      }
      const expiry = usesClock ? alarm(scheduler) : undefined;
      const expire = (): void => counter.expire(now());
      const tables = source.pipe(
        filter((value) => counter.add(value, now()) && followsEach),
        alongside<unknown>(expiry?.rings.pipe(tap(expire))),
        alongside(flushes?.pipe(tap(() => counter.clear()))),
        map(() => {
          expiry?.set(counter.nextExpiry);
          return counter.snapshot();
        }),
      );
      if (emit === 'each') return tables;
      return tables.pipe(
        whenSourceCompletes(() => {
          // The timer may be overdue.
          expire();
          return counter.snapshot();
        }),
      );
    });
}
