import { each } from '../arguments/iterables.js';
import type { KeyOptions } from '../sameness/rules.js';
import { keying } from './keying.js';

/** The distinct items of a list, and how the list is made of them. */
export interface Factorization<T> {
  /** The first occurrence of each distinct item, in order. */
  values: T[];
  /** Where each of `values` stands in the list. */
  indexes: number[];
  /** For each item of the list, which of `values` it is the same as. */
  inverse: number[];
  /** How often each of `values` occurs. */
  counts: number[];
}

/**
 * {@link unique} with its bookkeeping, like NumPy's `unique` but in first-seen order.
 *
 * @example
 * ```ts
 * import { factorize } from '@orderwise/core';
 *
 * const { values, inverse } = factorize([[5, NaN], [0, 1], [5, NaN]]);
 * console.log(values, inverse); // → [ [ 5, NaN ], [ 0, 1 ] ] [ 0, 1, 0 ]
 * ```
 */
export function factorize<T>(
  items: Iterable<T>,
  options?: KeyOptions<T> | ((item: T) => unknown),
): Factorization<T> {
  const [table, select] = keying('factorize', options);
  const result: Factorization<T> = { values: [], indexes: [], inverse: [], counts: [] };
  const { values, indexes, inverse, counts } = result;
  each('factorize', 'items', items, (item) => {
    const id = table.add(table.key(select(item)));
    if (id === values.length) {
      values.push(item);
      indexes.push(inverse.length);
      counts.push(0);
    }
    counts[id]++;
    inverse.push(id);
  });
  return result;
}
