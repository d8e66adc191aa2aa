import { toArray } from '../arguments/iterables.js';
import { toCriteria, type Order } from './criteria.js';
import { sortingIndexes } from './sort-indexes.js';

/**
 * The indexes of the items in sorted order. {@link permute} applies them.
 *
 * @example
 * ```ts
 * import { argsort } from '@orderwise/core';
 *
 * console.log(argsort([3, 1, 5, 2])); // → [ 1, 3, 0, 2 ]
 * ```
 */
export function argsort<T, K = T>(items: Iterable<T>, order?: Order<T, K>): number[] {
  const criteria = toCriteria<T>('argsort', order);
  return [...sortingIndexes(toArray('argsort', 'items', items), criteria)];
}
