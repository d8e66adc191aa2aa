import { checkInteger, checkOptional, checkSelector, reject } from '../arguments/checks.js';

/** The items that a sort does not get to place. Negative indexes count from the end. */
export interface Pins<T> {
  /** The items that stay where they are: a test, or their indexes. An index outside the list is ignored. */
  fixed?: ((item: T, index: number) => boolean) | readonly number[] | undefined;
  /** The index an item goes to, or the first free one after it; `undefined` to sort the item. */
  slot?: ((item: T) => number | undefined) | undefined;
  /** Makes the fixed items walls: each stretch between them is sorted by itself. It cannot be combined with `slot`. */
  sections?: boolean | undefined;
}

export interface CheckedPins<T> {
  readonly caller: string;
  readonly isFixed: ((item: T, index: number) => boolean) | undefined;
  readonly fixedIndexes: readonly number[];
  readonly slot: Pins<T>['slot'];
  readonly sections: boolean;
}

export function checkPins<T>(caller: string, pins: Pins<T> = {}): CheckedPins<T> {
  const { fixed = [], slot, sections = false } = pins;
  checkSelector(caller, 'slot', slot);
  checkOptional(caller, 'sections', sections, 'boolean');
  if (sections && slot) reject(caller, 'slot', slot, 'left out when sections is set');
  if (typeof fixed === 'function') return { caller, isFixed: fixed, fixedIndexes: [], slot, sections };
  if (typeof fixed === 'string') checkSelector(caller, 'fixed', fixed);
  if (!Array.isArray(fixed)) reject(caller, 'fixed', fixed, 'a function or an array of indexes');
  const fixedIndexes = [...(fixed as number[])].map((index) => checkInteger(caller, 'a fixed index', index));
  return { caller, isFixed: undefined, fixedIndexes, slot, sections };
}
