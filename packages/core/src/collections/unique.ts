import { each, identity } from '../arguments/iterables.js';
import { checkListCall } from '../arguments/operator-call.js';
import type { KeyOptions } from '../sameness/rules.js';
import { keying } from './keying.js';

/**
 * The first occurrence of each distinct item, in order, in linear time.
 *
 * @example
 * ```ts
 * import { unique } from '@orderwise/core';
 *
 * console.log(unique([[0, 1], [1, 0], [0, 1]])); // → [ [ 0, 1 ], [ 1, 0 ] ]
 * ```
 */
export function unique<T>(items: Iterable<T>, options?: KeyOptions<T> | ((item: T) => unknown)): T[] {
  checkListCall('unique', items, 'distinctDeep');
  const [table, select] = keying('unique', options);
  const firsts: T[] = [];
  each('unique', 'items', items, (item) => {
    // A call that has met several selectors is slow even to `identity`.
    const key = table.key(select === identity ? item : select(item));
    if (table.add(key) === firsts.length) firsts.push(item);
  });
  return firsts;
}
