// Keys for a list that outlives a call: read once, then compared and sorted as often as it likes.

import { identity, isTypedArray } from '../arguments/iterables.js';
import type { Criterion } from './criteria.js';
import { isDate } from './keys/blanks.js';
import { isInstance, numericValueOf } from './keys/instance-key.js';
import { kindOf, UNKNOWN } from './keys/kinds.js';
import { checkKey, mapParts, toKey, type Context } from './keys/natural-order.js';
import { indexesUpTo, sortingIndexes } from './sort-indexes.js';

export { compareKeys } from './criteria.js';

/** An item's key under a criterion: checked, and safe from later changes to the item. */
export function readKey<T>(criterion: Criterion<T>, item: T): unknown {
  const { by, compare } = criterion;
  const key = by(item);
  if (typeof key === 'number' || typeof key === 'string') return key;
  return mapParts(criterion, key, compare ? keepForCompare : keepForNaturalOrder);
}

/** Whether a value can be a key in natural order. */
export function hasNaturalOrder(context: Context, value: unknown): boolean {
  let isOrdered = true;
  mapParts(context, value, (_, part) => {
    isOrdered &&= kindOf(toKey(part)) !== UNKNOWN;
  });
  return isOrdered;
}

/**
 * The indexes of some rows in sorted order, ties in the order given. `keyAt` returns what {@link readKey} gave
 * for the row at `index` under `criteria[level]`.
 */
export function sortByKeys(
  criteria: readonly Criterion<never>[],
  count: number,
  keyAt: (index: number, level: number) => unknown,
): Int32Array {
  const byIndex = criteria.map((criterion, level) => ({
    ...criterion,
    by: (index: number) => keyAt(index, level),
  }));
  return sortingIndexes(indexesUpTo(count), byIndex);
}

function keepForNaturalOrder(context: Context, part: unknown): unknown {
  return copy(checkKey(context, part));
}

/** A user's `compare` must get keys of the class that `by` returned. */
function keepForCompare(_: Context, part: unknown): unknown {
  // A copy would lose what a subclass adds.
  if (isDate(part) && part.constructor.name !== 'Date') return part;
  return isMomentLike(part) ? part.clone() : copy(part);
}

function copy(part: unknown): unknown {
  if (typeof part !== 'object') return part;
  if (isDate(part)) return new Date(part);
  return isTypedArray(part) ? (part as unknown as unknown[]).map(identity) : part;
}

/** A mutable number that can copy itself. Other objects with a `clone` may be entities, whose identity counts. */
function isMomentLike(part: unknown): part is { clone(): unknown } {
  const canClone = isInstance(part) && 'clone' in part && typeof part.clone === 'function';
  return canClone && numericValueOf(part) !== undefined;
}
