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
  const test = typeof fixed === 'function' && fixed;
  if (!test && !Array.isArray(fixed)) reject(caller, 'fixed', fixed, 'a function or an array of indexes');
  const indexes = test
    ? []
    : [...(fixed as number[])].map((index) => checkInteger(caller, 'a fixed index', index));

  return (items) => {
    // Fresh memory is most of the cost of a long list, so the items are copied once and indexes do the rest.
    const result = [...items];
    const { length } = result;
    const taken = allocate(Uint8Array, length);
    for (const index of indexes) taken[fromEnd(index, length)] = 1;
    const slotted: Slotted<T>[] = [];
    let loose = allocate(Int32Array, length);
    let next = 0;
    for (let i = 0; i < length; i++) {
      if (test && test(items[i], i)) taken[i] = 1;
      if (taken[i]) continue;
      const index = slot?.(items[i]);
      if (index == null) loose[next++] = i;
      else slotted.push({ item: items[i], index: fromEnd(checkInteger(caller, 'a slot', index), length) });
    }
    settle(slotted, result, taken, next + slotted.length);
    loose = loose.subarray(0, next);
    const sorted = sortNatively(items, loose, criteria);
    if (!sorted) sortIndexes(items, criteria, loose);
    for (let i = 0, j = 0; i < length; i++)
      if (!taken[i]) result[i] = sorted ? sorted[j++] : items[loose[j++]];
    return result;
  };
}

interface Slotted<T> {
  item: T;
  /** The index that it asks for. */
  index: number;
}

/** Puts the slotted items in the result, at indexes that are not yet taken, and takes those. */
function settle<T>(slotted: Slotted<T>[], result: T[], taken: Uint8Array, freeCount: number): void {
  // A place is an index that counts only the free ones.
  let at = 0;
  let place = 0;
  const wanted = slotted
    .sort((a, b) => a.index - b.index)
    .map(({ index }) => {
      while (at < index && place < freeCount) place += 1 - taken[at++];
      return place;
    });
  at = place = -1;
  placeSlots(wanted, freeCount).forEach((given, i) => {
    while (place < given) place += 1 - taken[++at];
    taken[at] = 1;
    result[at] = slotted[i].item;
  });
}
