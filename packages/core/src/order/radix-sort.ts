import type { RangeSort } from './merge-sort.js';
import { RADIX_LENGTH, RADIX_ROUNDS, WIDE_RADIX_LENGTH } from './thresholds.js';

/**
 * Writes an unsigned 32-bit digit for each index, such that a lower digit means an earlier key. Returns false
 * if digits cannot tell these keys apart. `round` counts the digits on which they have tied.
 */
export type Digitizer = (indexes: Int32Array, digits: Int32Array, round: number) => boolean;

/** Sorts by one digit, then each run of ties by the next. Short runs, and stubborn ones, go to `fallback`. */
export function radixSort(digitize: Digitizer, fallback: RangeSort): RangeSort {
  const sort = (indexes: Int32Array, start: number, end: number, round = 0, memory?: Int32Array): void => {
    const length = end - start;
    if (length < RADIX_LENGTH || round === RADIX_ROUNDS) return fallback(indexes, start, end);
    const range = indexes.subarray(start, end);
    const digits = memory ?? new Int32Array(length);
    if (!digitize(range, digits, round)) return fallback(indexes, start, end);
    sortByDigit(range, digits);
    for (let i = 0, j = 1; i < length; i = j++) {
      while (j < length && digits[j] === digits[i]) j++;
      if (j - i >= RADIX_LENGTH) sort(indexes, start + i, start + j, round + 1, digits.subarray(i, j));
      else if (j - i > 1) fallback(indexes, start + i, start + j);
    }
  };
  return sort;
}

/** Sorts the digits, lowest bits first, moving the indexes along. */
function sortByDigit(indexes: Int32Array, digits: Int32Array): void {
  const { length } = digits;
  const bits = length < WIDE_RADIX_LENGTH ? 8 : 11;
  const memory = new Int32Array(2 * length + (1 << bits));
  const buckets = memory.subarray(2 * length);
  let from = [digits, indexes];
  let to: Int32Array[] = [memory.subarray(0, length), memory.subarray(length, 2 * length)];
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
