import { rejectNumber } from '../arguments/checks.js';
import { toArray } from '../arguments/iterables.js';

/**
 * A new array of the items at these indexes, which may repeat or leave some out.
 *
 * @throws `RangeError` for an index outside the list.
 * @example
 * ```ts
 * import { argsort, permute } from '@orderwise/core';
 *
 * console.log(permute(['Cy', 'Al', 'Bea'], argsort([41, 23, 35]))); // → [ 'Al', 'Bea', 'Cy' ]
 * ```
 */
export function permute<T>(items: Iterable<T>, indexes: Iterable<number>): T[] {
  const list = toArray('permute', 'items', items);
  return Array.from(toArray('permute', 'indexes', indexes), (index, i) => {
    if (Number.isInteger(index) && index >= 0 && index < list.length) return list[index];
    rejectNumber(
      'permute',
      `indexes[${i}]`,
      index,
      `a whole number below ${list.length}, the number of items`,
    );
  });
}
