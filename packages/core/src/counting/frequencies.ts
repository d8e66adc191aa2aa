import { checkWeight } from '../arguments/checks.js';
import { each, identity, isTypedArray } from '../arguments/iterables.js';
import { KeyTable } from '../sameness/key-table.js';
import { Frequencies } from './snapshot.js';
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
    const list = items as ArrayLike<K>;
    total = list.length;
    for (let i = isByte(list[0]) ? countBytes(list, add) : 0; i < total; i++) add(list[i], 1);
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

/** Counts the bytes that a list begins with, and says how many there were. Only a byte's first visit looks it up. */
function countBytes<K>(list: ArrayLike<K>, add: (key: K, weight: number) => void): number {
  const counts = new Array<number>(256).fill(0);
  const firsts: K[] = [];
  let i = 0;
  for (const { length } = list; i < length; i++) {
    const item = list[i];
    if (!isByte(item)) break;
    if (counts[item]++ === 0) firsts.push(item);
  }
  for (const byte of firsts) add(byte, counts[byte as number]);
  return i;
}

function isByte(value: unknown): value is number {
  return typeof value === 'number' && (value & 255) === value;
}
