import type { Comparison } from './criteria.js';
import { mergeSort } from './merge-sort.js';
import { RADIX_LENGTH, RADIX_ROUNDS, WIDE_RADIX_LENGTH } from './thresholds.js';

/**
 * Writes a 32-bit digit for each of `indexes` from `start` to `end`, such that a lower digit means a lower
 * key. Returns false if digits cannot tell these keys apart. `round` counts the digits that have tied.
 */
export type Digitizer = (
  indexes: number[],
  start: number,
  end: number,
  digits: Int32Array,
  round: number,
) => boolean;

/** Sorts `indexes` from `start` to `end`, stably: by one digit, then each run of ties by the next. */
export function radixSort(
  indexes: number[],
  start: number,
  end: number,
  digitize: Digitizer,
  direction: number,
  compare: Comparison<number>,
): void {
  if (end - start < RADIX_LENGTH) return mergeSort(indexes, start, end, compare);
  const digits = new Int32Array(end - start);
  const refine = (low: number, high: number, round: number): void => {
    const own = digits.subarray(low - start, high - start);
    if (round === RADIX_ROUNDS || !digitize(indexes, low, high, own, round)) {
      return mergeSort(indexes, low, high, compare);
    }
    if (direction < 0) for (let i = 0; i < own.length; i++) own[i] = ~own[i];
    sortByDigit(indexes, low, own);
    for (let i = 0, j = 1; i < own.length; i = j++) {
      while (j < own.length && own[j] === own[i]) j++;
      if (j - i >= RADIX_LENGTH) refine(low + i, low + j, round + 1);
      else if (j - i > 1) mergeSort(indexes, low + i, low + j, compare);
    }
  };
  refine(start, end, 0);
}

/** Sorts `digits` as unsigned integers, lowest bits first, moving the indexes from `start` along. */
function sortByDigit(indexes: number[], start: number, digits: Int32Array): void {
  const { length } = digits;
  const bits = length < WIDE_RADIX_LENGTH ? 8 : 11;
  const mask = (1 << bits) - 1;
  const buckets = new Int32Array(mask + 1);
  // Digit and index lie side by side, so that a move touches one cache line.
  let from = new Int32Array(2 * length);
  let to = new Int32Array(2 * length);
  let varying = 0;
  for (let i = 0; i < length; i++) {
    from[2 * i] = digits[i];
    from[2 * i + 1] = indexes[start + i];
    varying |= digits[i] ^ digits[0];
  }
  for (let shift = 0; shift < 32; shift += bits) {
    if (((varying >>> shift) & mask) === 0) continue;
    buckets.fill(0);
    for (let i = 0; i < from.length; i += 2) buckets[(from[i] >>> shift) & mask] += 2;
    for (let bucket = 0, sum = 0; bucket <= mask; bucket++) buckets[bucket] = sum += buckets[bucket];
    for (let i = from.length - 2; i >= 0; i -= 2) {
      const at = (buckets[(from[i] >>> shift) & mask] -= 2);
      to[at] = from[i];
      to[at + 1] = from[i + 1];
    }
    [from, to] = [to, from];
  }
  for (let i = 0; i < length; i++) {
    digits[i] = from[2 * i];
    indexes[start + i] = from[2 * i + 1];
  }
}
