import { checkInteger, checkOptional, reject } from '../arguments/checks.js';
import { toCriteria, type Order } from './criteria.js';
import { fromEnd, placeSlots } from './place-slots.js';
import { sortIndexes } from './sort-indexes.js';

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
    const { length } = items;
    const isFixed = new Set(indexes.map((index) => fromEnd(index, length)));
    const result = new Array<T>(length);
    const loose: T[] = [];
    const slotted: Slotted<T>[] = [];
    let free: number[] = [];
    for (let i = 0; i < length; i++) {
      const item = items[i];
      if (test ? test(item, i) : isFixed.has(i)) {
        result[i] = item;
        continue;
      }
      free.push(i);
      const index = slot?.(item);
      if (index == null) loose.push(item);
      else slotted.push({ item, index: fromEnd(checkInteger(caller, 'a slot', index), length) });
    }
    if (slotted.length > 0) free = fillSlots(result, slotted, free);
    const order = sortIndexes(loose, criteria);
    for (let i = 0; i < order.length; i++) result[free[i]] = loose[order[i]];
    return result;
  };
}

interface Slotted<T> {
  item: T;
  index: number;
}

/** Puts the slotted items into `result`, and returns the indexes that are still free. */
function fillSlots<T>(result: T[], slotted: Slotted<T>[], free: number[]): number[] {
  let place = 0;
  const wanted = slotted
    .sort((a, b) => a.index - b.index)
    .map(({ index }) => {
      while (place < free.length && free[place] < index) place++;
      return place;
    });
  placeSlots(wanted, free.length).forEach((place, i) => {
    result[free[place]] = slotted[i].item;
    free[place] = -1;
  });
  return free.filter((index) => index >= 0);
}
