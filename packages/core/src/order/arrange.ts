import { checkInteger } from '../arguments/checks.js';
import { allocate } from './allocate.js';
import { readColumns } from './columns/read-columns.js';
import { toCriteria, type Criterion, type Order } from './criteria.js';
import { checkPins, type CheckedPins, type Pins } from './pins.js';
import { fromEnd, placeSlots } from './place-slots.js';
import { PINNED_SORT_SLIPS } from './slips.js';
import { sortRange } from './sort-indexes.js';
import { sortNatively } from './sort-natively.js';

interface Slotted<T> {
  item: T;
  /** The index that it asks for. */
  index: number;
}

/** Checks the options, and returns the function that sorts a list by them into a new array. */
export function arranger<T>(
  caller: string,
  options: (Order<T> & Pins<T>) | undefined,
): (items: readonly T[]) => T[] {
  const criteria = toCriteria<T>(caller, options, PINNED_SORT_SLIPS);
  const pins = checkPins(caller, options);
  return (items) => arrange(items, criteria, pins);
}

function arrange<T>(items: readonly T[], criteria: readonly Criterion<T>[], pins: CheckedPins<T>): T[] {
  // Fresh memory is most of the cost of a long list, so the items are copied once and indexes do the rest.
  const result = [...items];
  const taken = allocate(Uint8Array, result.length);
  const loose = placePinned(items, pins, result, taken);
  const sorted = pins.sections ? undefined : sortNatively(items, loose, criteria);
  if (!sorted) sortLoose(items, loose, criteria, pins.sections);
  let next = 0;
  for (let i = 0; i < result.length; i++) {
    if (taken[i]) continue;
    result[i] = sorted ? sorted[next] : items[loose[next]];
    next++;
  }
  return result;
}

/** Gives each pinned item its index in the result, and marks that as taken. Returns the indexes of the other items. */
function placePinned<T>(
  items: readonly T[],
  pins: CheckedPins<T>,
  result: T[],
  taken: Uint8Array,
): Int32Array {
  const { caller, isFixed, fixedIndexes, slot } = pins;
  const { length } = result;
  for (const index of fixedIndexes) taken[fromEnd(index, length)] = 1;
  const slotted: Slotted<T>[] = [];
  const loose = allocate(Int32Array, length);
  let looseCount = 0;
  for (let i = 0; i < length; i++) {
    if (isFixed?.(items[i], i)) taken[i] = 1;
    if (taken[i]) continue;
    const index = slot?.(items[i]);
    if (index == null) {
      loose[looseCount] = i;
      looseCount++;
    } else {
      slotted.push({ item: items[i], index: fromEnd(checkInteger(caller, 'a slot', index), length) });
    }
  }
  if (slotted.length > 0) placeSlotted(slotted, result, taken, looseCount + slotted.length);
  return looseCount === length ? loose : loose.subarray(0, looseCount);
}

function placeSlotted<T>(slotted: Slotted<T>[], result: T[], taken: Uint8Array, freeCount: number): void {
  slotted.sort((a, b) => a.index - b.index);
  // A place is an index that counts only the free ones.
  const freeIndexes = allocate(Int32Array, freeCount);
  const wanted: number[] = [];
  let place = 0;
  for (let i = 0; i < taken.length; i++) {
    if (taken[i]) continue;
    while (wanted.length < slotted.length && slotted[wanted.length].index <= i) wanted.push(place);
    freeIndexes[place] = i;
    place++;
  }
  while (wanted.length < slotted.length) wanted.push(freeCount);

  placeSlots(wanted, freeCount).forEach((given, i) => {
    taken[freeIndexes[given]] = 1;
    result[freeIndexes[given]] = slotted[i].item;
  });
}

function sortLoose<T>(
  items: readonly T[],
  loose: Int32Array,
  criteria: readonly Criterion<T>[],
  inSections: boolean,
): void {
  const columns = readColumns(items, loose, criteria);
  let start = 0;
  for (let i = 1; inSections && i < loose.length; i++) {
    const followsWall = loose[i] !== loose[i - 1] + 1;
    if (!followsWall) continue;
    sortRange(columns, loose, start, i);
    start = i;
  }
  sortRange(columns, loose, start, loose.length);
}
