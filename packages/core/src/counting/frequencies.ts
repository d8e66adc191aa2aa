import { checkWeight } from '../arguments/checks.js';
import { each, identity, isTypedArray } from '../arguments/iterables.js';
import { checkListCall } from '../arguments/operator-call.js';
import { warnOfSlips, type Slips } from '../arguments/slips.js';
import { KeyTable } from '../sameness/key-table.js';
import { countBytes, startsWithByte } from './count-bytes.js';
import { Frequencies } from './snapshot.js';
import { Tally } from './tally.js';
import { LONG_LIST } from './thresholds.js';
import { one, toWeighing, type CountOptions } from './weighing.js';

/** The slips in counting a list, which has no window. */
const LIST_SLIPS: Slips = { ttl: { use: 'windowTime, on the operator in @orderwise/rxjs' } };

/**
 * Counts the items, or their keys. Keys stay what they are: tuples remain tuples, and `1` is not `'1'`.
 *
 * @example
 * ```ts
 * import { frequencies } from '@orderwise/core';
 *
 * const orders = [{ fruit: 'fig', kilos: 2 }, { fruit: 'kiwi', kilos: 5 }, { fruit: 'fig', kilos: 1 }];
 * console.log(frequencies(orders, (order) => order.fruit).top(1)); // → [ [ 'fig', 2 ] ]
 * console.log(frequencies(orders, { key: (order) => order.fruit, weight: (order) => order.kilos }).top(1));
 * // → [ [ 'kiwi', 5 ] ]
 * ```
 */
export function frequencies<T, K = T>(
  items: Iterable<T>,
  options?: CountOptions<T, K> | ((item: T) => K),
): Frequencies<NoInfer<K>> {
  checkListCall('frequencies', items);
  const { rules, select, weigh } = toWeighing('frequencies', options);
  if (typeof options === 'object') warnOfSlips('frequencies', options, LIST_SLIPS);
  const table = new KeyTable(rules);
  const keys: K[] = [];
  const counts: number[] = [];
  let total = 0;
  const add = (key: K, weight: number): void => {
    const id = table.add(table.key(key));
    if (id < counts.length) counts[id] += weight;
    else {
      keys.push(key);
      counts.push(weight);
    }
  };
  const isList = Array.isArray(items) || isTypedArray(items);
  if (isList && weigh === one) {
    const list = items as ArrayLike<T>;
    // Other lists are kept out of that loop, which is slower once it has met them.
    const mayBeBytes = select === identity && list.length >= LONG_LIST && startsWithByte(list);
    if (mayBeBytes) total = countBytes(items as ArrayLike<K>, add);
    // A call that has met several selectors is slow even to `identity`.
    if (select === identity) for (; total < list.length; total++) add(list[total] as unknown as K, 1);
    else for (; total < list.length; total++) add(select(list[total]), 1);
  } else {
    each('frequencies', 'items', items, (item) => {
      const weight = checkWeight('frequencies', 'weight', weigh(item), total);
      const key = select(item);
      if (weight > 0) add(key, weight);
      total += weight;
    });
  }
  return new Frequencies(new Tally(table, keys, counts, total));
}
