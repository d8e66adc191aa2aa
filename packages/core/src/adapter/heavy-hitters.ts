import { onBehalfOf } from '../arguments/caller.js';
import { checkOptions, checkSize, checkWeight, reject } from '../arguments/checks.js';
import { HeavyHitters, type HeavyHitter, type HeavyHittersOptions } from '../counting/heavy-hitters.js';
import { toWeighing, type CountOptions } from '../counting/weighing.js';

/** What is counted, in how much memory, and how much of it is reported. */
export interface TopOptions<T, K = T> extends CountOptions<T, K>, HeavyHittersOptions {
  /** How many entries to report: at most `capacity`. */
  top: number;
}

/** Functions that count a value and return the top entries. */
export function heavyHittersMachine<T, K>(
  caller: string,
  options: TopOptions<T, K>,
): () => (value: T) => HeavyHitter<K>[] {
  const settled = onBehalfOf(caller, checkOptions(caller, options) as TopOptions<T, K>);
  const { select, weigh } = toWeighing(caller, settled);
  const create = (): ((value: T) => HeavyHitter<K>[]) => {
    const hitters = new HeavyHitters<K>(settled);
    return (value) =>
      hitters.add(select(value), checkWeight(caller, 'weight', weigh(value), hitters.total)).top(top);
  };
  // The constructor checks the options.
  create();
  const top = checkSize(caller, 'top', settled.top);
  if (top > settled.capacity) reject(caller, 'top', top, `at most capacity, ${settled.capacity}`, RangeError);
  return create;
}
