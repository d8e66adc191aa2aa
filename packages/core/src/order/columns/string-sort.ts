import { lengthOf, unitAt } from '../../arguments/text.js';
import type { Comparison } from '../criteria.js';
import { comparisonSort } from './comparison-sort.js';
import { directed, radixSort, type Radix, type RangeSort } from './radix-sort.js';
import { RADIX_ROUNDS } from '../thresholds.js';

const BYTE_BITS = 8;
const DIGIT_BYTES = 4;
/** The shift to the highest byte of a digit. */
const TOP_SHIFT = 24;
/** In a digit, this byte says that the next two are one code unit. */
const ESCAPE = 0xff;

/** Sorts by strings. Ranges that digits do not split, or split too slowly, are sorted by `compare`. */
export function stringSort(
  keys: readonly string[],
  direction: number,
  compare: Comparison<number>,
): RangeSort {
  return radixSort(keys, direction, digitize, comparisonSort(compare));
}

/** A digit is the 32 bits of text that follow the prefix shared by the whole range. */
function digitize(
  radix: Radix<readonly string[]>,
  indexes: Int32Array,
  start: number,
  end: number,
  round: number,
): boolean {
  if (round >= RADIX_ROUNDS) return false;
  const { keys, direction, digits } = radix;
  const offset = sharedLength(keys, indexes, start, end);
  let doDiffer = false;
  for (let i = start; i < end; i++) {
    digits[i] = directed(digitAt(keys[indexes[i]], offset), direction);
    doDiffer ||= digits[i] !== digits[start];
  }
  return doDiffer;
}

function sharedLength(keys: readonly string[], indexes: Int32Array, start: number, end: number): number {
  let prefix = keys[indexes[start]];
  let length = lengthOf(prefix);
  for (let i = start + 1; i < end && length > 0; i++) {
    const key = keys[indexes[i]];
    // The engine compares a long slice many times faster than a loop, or `startsWith`, does.
    if (key.slice(0, length) === prefix) continue;
    const limit = Math.min(length, lengthOf(key));
    length = 0;
    while (length < limit && unitAt(key, length) === unitAt(prefix, length)) length++;
    prefix = prefix.slice(0, length);
  }
  return length;
}

/** Code units below `ESCAPE` take a byte each. A higher one takes three, as far as they fit, and ends the digit. */
function digitAt(text: string, start: number): number {
  let digit = 0;
  let shift = TOP_SHIFT;
  const end = Math.min(lengthOf(text), start + DIGIT_BYTES);
  for (let i = start; i < end; i++) {
    const unit = unitAt(text, i);
    if (unit >= ESCAPE) {
      const escaped = (ESCAPE << TOP_SHIFT) | (unit << BYTE_BITS);
      return digit | (escaped >>> (TOP_SHIFT - shift));
    }
    digit |= unit << shift;
    shift -= BYTE_BITS;
  }
  return digit;
}
