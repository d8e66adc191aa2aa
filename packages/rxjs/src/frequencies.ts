import type { Frequencies } from '@orderwise/core';
import { frequenciesMachine, reject, type WindowOptions } from '@orderwise/core/adapter';
import { defer, last, map, type OperatorFunction } from 'rxjs';
import { alarm } from './alarm.js';
import { alongside } from './alongside.js';
import { toObservable, toScheduler, type StreamOptions } from './options.js';

/** What is counted, over which window, and when the table is emitted. */
export interface FrequenciesOptions<T, K = T> extends WindowOptions<T, K>, StreamOptions {
  /** `'each'`, the default, emits after every change. `'complete'` emits once, when the source completes. */
  emit?: 'each' | 'complete' | undefined;
}

/**
 * Counts the values, or their keys, and emits an immutable `Frequencies` after each one without copying the
 * table. With `windowTime` it also emits when values leave, and with `flushes` when the table is emptied.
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
  options?: FrequenciesOptions<T, K> | ((value: T) => K),
): OperatorFunction<T, Frequencies<NoInfer<K>>> {
  const caller = 'frequencies';
  const create = frequenciesMachine(caller, options);
  const stream = typeof options === 'object' ? options : {};
  const { emit = 'each', windowTime } = stream;
  if (emit !== 'each' && emit !== 'complete') reject(caller, 'emit', emit, "'each' or 'complete'");
  const flushes = toObservable(caller, 'flushes', stream.flushes);
  const scheduler = toScheduler(caller, stream.scheduler);
  const now = (): number => (windowTime === undefined ? 0 : scheduler.now());

  return (source) =>
    defer(() => {
      const counter = create();
      const [expiries, alarms] = windowTime === undefined ? [] : alarm(scheduler);
      const table = (): Frequencies<K> => {
        alarms?.next(counter.nextExpiry);
        return counter.snapshot();
      };
      const add = (value: T): Frequencies<K> => (counter.add(value, now()), table());
      const expire = (): Frequencies<K> => (counter.expire(now()), table());
      const flush = (): Frequencies<K> => (counter.clear(), table());
      const tables = source.pipe(
        map(add),
        alongside(expiries?.pipe(map(expire))),
        alongside(flushes?.pipe(map(flush))),
      );
      return emit === 'each' ? tables : tables.pipe(last(null, 0), map(expire));
    });
}
