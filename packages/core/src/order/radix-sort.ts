import { allocate } from './allocate.js';
import { RADIX_LENGTH, WIDE_RADIX_LENGTH } from './thresholds.js';

/** Sorts `indexes` from `start` to `end`, stably, by the keys that they point to. */
export type RangeSort = (indexes: Int32Array, start: number, end: number) => void;

/**
 * Writes an unsigned 32-bit digit for each index of a range, such that a lower digit means an earlier key. Returns false
 * if it has left the range sorted instead. `round` counts the digits on which these keys have tied.
 */
export type Digitizer = (
  indexes: Int32Array,
  digits: Int32Array,
  start: number,
  end: number,
  round: number,
) => boolean;

/** Sorts by one digit, then each run of ties by the next. */
export function radixSort(digitize: Digitizer): RangeSort {
  let digits: Int32Array | undefined;
  const sort = (indexes: Int32Array, start: number, end: number, round = 0): void => {
    digits ??= allocate(Int32Array, indexes.length);
    if (!digitize(indexes, digits, start, end, round)) return;
    if (end - start < RADIX_LENGTH) insertByDigit(indexes, digits, start, end);
    else sortByDigit(indexes.subarray(start, end), digits.subarray(start, end));
    for (let i = start, j = i + 1; i < end; i = j++) {
      while (j < end && digits[j] === digits[i]) j++;
      if (j - i > 1) sort(indexes, i, j, round + 1);
    }
  };
  return sort;
}

function insertByDigit(indexes: Int32Array, digits: Int32Array, start: number, end: number): void {
  for (let i = start + 1; i < end; i++) {
    const index = indexes[i];
    const digit = digits[i];
    let j = i;
    for (; j > start && digits[j - 1] >>> 0 > digit >>> 0; j--) {
      indexes[j] = indexes[j - 1];
      digits[j] = digits[j - 1];
    }
    indexes[j] = index;
    digits[j] = digit;
  }
}

/** Sorts the digits, lowest bits first, moving the indexes along. */
function sortByDigit(indexes: Int32Array, digits: Int32Array): void {
  const { length } = digits;
  const bits = length < WIDE_RADIX_LENGTH ? 8 : 11;
  const buckets = allocate(Int32Array, 1 << bits);
  let from = [digits, indexes];
  let to: Int32Array[] = [allocate(Int32Array, length), allocate(Int32Array, length)];
  for (let shift = 0; shift < 32; shift += bits) {
    if (distribute(from, to, buckets.fill(0), shift)) [from, to] = [to, from];
  }
  digits.set(from[0]);
  indexes.set(from[1]);
}

/** One stable pass on the bits from `shift`. Returns false, and moves nothing, if they are all alike. */
function distribute(
  [digits, indexes]: Int32Array[],
  [toDigits, toIndexes]: Int32Array[],
  buckets: Int32Array,
  shift: number,
): boolean {
  const mask = buckets.length - 1;
  for (let i = 0; i < digits.length; i++) buckets[(digits[i] >>> shift) & mask]++;
  if (buckets[(digits[0] >>> shift) & mask] === digits.length) return false;
  for (let i = 1; i <= mask; i++) buckets[i] += buckets[i - 1];
  for (let i = digits.length - 1; i >= 0; i--) {
    const place = --buckets[(digits[i] >>> shift) & mask];
    toDigits[place] = digits[i];
    toIndexes[place] = indexes[i];
  }
  return true;
}
