import { checkDuration, checkSize } from '../arguments/checks.js';
import { SlidingCounter } from '../counting/sliding-counter.js';
import { toWeighing, type CountOptions } from '../counting/weighing.js';

/** Which values of a stream are counted. By default all are. Both limits may be set. */
export interface WindowOptions<T, K = T> extends CountOptions<T, K> {
  /** Counts only this many of the latest values. */
  windowSize?: number | undefined;
  /** A value leaves exactly this many milliseconds after it came. */
  windowTime?: number | undefined;
}

/** Counters. The adapter calls `expire` at each `nextExpiry`. */
export function frequenciesMachine<T, K>(
  caller: string,
  options: WindowOptions<T, K> | ((value: T) => K) | undefined,
): () => SlidingCounter<T, K> {
  const weighing = toWeighing(caller, options);
  const { windowSize = Infinity, windowTime = Infinity } = typeof options === 'object' ? options : {};
  checkSize(caller, 'windowSize', windowSize);
  checkDuration(caller, 'windowTime', windowTime);
  return () => new SlidingCounter(weighing, windowSize, windowTime);
}
