import { checkWeight } from '../arguments/checks.js';
import { each, identity, isTypedArray } from '../arguments/iterables.js';
import { KeyTable } from '../sameness/key-table.js';
import type { Frequencies } from './snapshot.js';
import { Tally } from './tally.js';
import { one, toWeighing, type CountOptions } from './weighing.js';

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
  const { rules, select, weigh } = toWeighing('frequencies', options);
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
  if (select === identity && weigh === one && (Array.isArray(items) || isTypedArray(items))) {
    countPlainly(items as ArrayLike<K>, add);
    total = items.length;
  } else {
    each('frequencies', 'items', items, (item) => {
      const weight = checkWeight('frequencies', 'weight', weigh(item), total);
      if (weight > 0) add(select(item), weight);
      total += weight;
    });
  }
  return new Tally(table, keys, counts, total).snapshot();
}

/** With no callbacks to run, a byte needs the table only the first time, and once more at the end. */
function countPlainly<K>(items: ArrayLike<K>, add: (key: K, weight: number) => void): void {
  const bytes = new Array<number>(256).fill(0);
  for (let i = 0, { length } = items; i < length; i++) {
    const item = items[i];
    if (typeof item !== 'number' || (item & 255) !== item || bytes[item & 255]++ === 0) add(item, 1);
  }
  bytes.forEach((count, byte) => count > 1 && add(byte as K, count - 1));
}
