import { radixSort, type RangeSort } from './radix-sort.js';
import { RADIX_ROUNDS } from './thresholds.js';

/**
 * Sorts by strings. A digit is the 32 bits of text that follow the prefix shared by the whole range. Ranges
 * that digits do not split, or split too slowly, go to `fallback`.
 */
export function stringSort(keys: readonly string[], direction: number, fallback: RangeSort): RangeSort {
  return radixSort((indexes, digits, start, end, round) => {
    const offset = sharedLength(keys, indexes, start, end);
    let varying = 0;
    for (let i = start; i < end; i++) {
      digits[i] = digitAt(keys[indexes[i]], offset) ^ (direction >> 1);
      varying |= digits[i] ^ digits[start];
    }
    if (varying !== 0 && round < RADIX_ROUNDS) return true;
    // Runs of one repeated key are common, and need nothing more.
    let i = start + 1;
    while (i < end && keys[indexes[i]] === keys[indexes[start]]) i++;
    if (i < end) fallback(indexes, start, end);
    return false;
  });
}

function sharedLength(keys: readonly string[], indexes: Int32Array, start: number, end: number): number {
  let prefix = keys[indexes[start]];
  for (let i = start + 1; i < end && prefix !== ''; i++) {
    const key = keys[indexes[i]];
    // The engine compares a long slice many times faster than a loop, or `startsWith`, does.
    if (key.slice(0, prefix.length) === prefix) continue;
    let length = 0;
    while (length < key.length && key.charCodeAt(length) === prefix.charCodeAt(length)) length++;
    prefix = prefix.slice(0, length);
  }
  return prefix.length;
}

/** Code units below 255 take a byte each. A higher one takes the byte 255 and two more, as far as they fit. */
function digitAt(text: string, start: number): number {
  let digit = 0;
  for (let i = start, shift = 24; shift >= 0 && i < text.length; i++, shift -= 8) {
    const unit = text.charCodeAt(i);
    if (unit >= 255) return digit | ((0xff000000 | (unit << 8)) >>> (24 - shift));
    digit |= unit << shift;
  }
  return digit;
}
