import { describe } from '../arguments/checks.js';
import { isTypedArray } from '../arguments/iterables.js';
import { isDate } from './blanks.js';
import { ARRAY, BLANK, BOOLEAN, DATE, NUMBER, STRING } from './key-kinds.js';

const MAX_DEPTH = 1000;

/**
 * Natural order, as -1, 0 or 1: booleans, numbers and bigints, Dates, strings by code unit, arrays element
 * by element, and last the blanks (`null`, `undefined`, `NaN` and invalid Dates).
 *
 * @throws `TypeError` for a value with no natural order, such as a plain object.
 * @example
 * ```ts
 * import { compare } from '@orderwise/core';
 *
 * console.log([[1, 10], [1, 9], [1, -3]].sort(compare)); // → [ [ 1, -3 ], [ 1, 9 ], [ 1, 10 ] ]
 * ```
 */
export function compare(a: unknown, b: unknown): number {
  return compareNaturally('compare', a, b);
}

export function compareNaturally(caller: string, a: unknown, b: unknown, depth = 0): number {
  const kind = kindOf(caller, a);
  const other = kindOf(caller, b);
  if (kind !== other) return Math.sign(kind - other);
  if (kind === BLANK) return 0;
  if (kind !== ARRAY) return (a as number) < (b as number) ? -1 : (a as number) > (b as number) ? 1 : 0;
  const left = a as ArrayLike<unknown>;
  const right = b as ArrayLike<unknown>;
  checkDepth(caller, depth);
  for (let i = 0; i < left.length && i < right.length; i++) {
    const result = compareNaturally(caller, left[i], right[i], depth + 1);
    if (result !== 0) return result;
  }
  return Math.sign(left.length - right.length);
}

/** The kind of a key, all of whose parts must have a natural order whether or not a sort gets to them. */
export function checkKey(caller: string, key: unknown, depth = 0): number {
  if (!Array.isArray(key)) return kindOf(caller, key);
  checkDepth(caller, depth);
  for (const part of key) checkKey(caller, part, depth + 1);
  return ARRAY;
}

function kindOf(caller: string, key: unknown): number {
  if (typeof key === 'number') return key === key ? NUMBER : BLANK;
  if (typeof key === 'string') return STRING;
  if (typeof key === 'boolean') return BOOLEAN;
  if (typeof key === 'bigint') return NUMBER;
  if (key == null) return BLANK;
  if (Array.isArray(key) || isTypedArray(key)) return ARRAY;
  if (isDate(key)) return isNaN(+key) ? BLANK : DATE;
  throw new TypeError(
    `${caller}: ${describe(key)} has no natural order; select a number, string or Date with by, or pass compare.`,
  );
}

export function checkDepth(caller: string, depth: number): void {
  if (depth >= MAX_DEPTH)
    throw new RangeError(`${caller}: a key is cyclic or too deep; select a part of it with by.`);
}
