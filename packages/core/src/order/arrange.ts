import { checkInteger, checkOptional, reject } from '../arguments/checks.js';
import { allocate } from './allocate.js';
import { toCriteria, type Order } from './criteria.js';
import { fromEnd, placeSlots } from './place-slots.js';
import { sortIndexes } from './sort-indexes.js';
import { sortNatively } from './sort-natively.js';

/** The items that a sort does not get to place. Negative indexes count from the end. */
export interface Pins<T> {
  /** The items that stay where they are: a test, or their indexes. An index outside the list is ignored. */
  fixed?: ((item: T, index: number) => boolean) | readonly number[] | undefined;
  /** The index an item goes to, or the first free one after it; `undefined` to sort the item. */
  slot?: ((item: T) => number | undefined) | undefined;
}

/** Checks the options, and returns the function that sorts a list by them into a new array. */
export function arranger<T>(
  caller: string,
  options: (Order<T> & Pins<T>) | undefined,
): (items: readonly T[]) => T[] {
  const criteria = toCriteria<T>(caller, options);
  const { fixed = [], slot } = options ?? {};
  checkOptional(caller, 'slot', slot, 'function');
  if (typeof fixed !== 'function' && !Array.isArray(fixed)) {
    reject(caller, 'fixed', fixed, 'a function or an array of indexes');
  }
  const test = typeof fixed === 'function' ? fixed : undefined;
  const indexes =
    typeof fixed === 'function'
      ? []
      : [...fixed].map((index) => checkInteger(caller, 'a fixed index', index));

  return (items) => {
    // Fresh memory is most of the cost of a long list, so the items are copied once and indexes do the rest.
    const result = [...items];
    const { length } = result;
    const isFixed = new Set(indexes.map((index) => fromEnd(index, length)));
    const memory = allocate(Int32Array, 2 * length);
    const slotted: Slotted[] = [];
    let looseCount = 0;
    let freeCount = 0;
    for (let i = 0; i < length; i++) {
      if (test ? test(items[i], i) : isFixed.has(i)) continue;
      memory[length + freeCount++] = i;
      const index = slot?.(items[i]);
      if (index == null) memory[looseCount++] = i;
      else slotted.push({ from: i, to: fromEnd(checkInteger(caller, 'a slot', index), length) });
    }
    let free: Int32Array = memory.subarray(length, length + freeCount);
    if (slotted.length > 0) free = settle(slotted, free);
    for (const { from, to } of slotted) result[to] = items[from];
    const loose = memory.subarray(0, looseCount);
    const sorted = sortNatively(items, loose, criteria);
    if (!sorted) sortIndexes(items, criteria, loose);
    for (let i = 0; i < looseCount; i++) result[free[i]] = sorted ? sorted[i] : items[loose[i]];
    return result;
  };
}

interface Slotted {
  from: number;
  to: number;
}

/** Changes each `to` from the index asked for to the one that the item gets, and returns those still free. */
function settle(slotted: Slotted[], free: Int32Array): Int32Array {
  let place = 0;
  const wanted = slotted
    .sort((a, b) => a.to - b.to)
    .map(({ to }) => {
      while (place < free.length && free[place] < to) place++;
      return place;
    });
  placeSlots(wanted, free.length).forEach((place, i) => {
    slotted[i].to = free[place];
    free[place] = -1;
  });
  return free.filter((index) => index >= 0);
}
