import { mergeSort, type IsAfter, type RangeSort } from './merge-sort.js';
import { radixSort } from './radix-sort.js';

/** Sorts by strings. A digit is the 32 bits of text that follow the prefix shared by the whole range. */
export function stringSort(keys: readonly string[], isAfter: IsAfter<string>, direction: number): RangeSort {
  const digitize = (indexes: Int32Array, digits: Int32Array): boolean => {
    const start = sharedLength(keys, indexes);
    let varying = 0;
    for (let i = 0; i < indexes.length; i++) {
      digits[i] = digitAt(keys[indexes[i]], start) ^ (direction >> 1);
      varying |= digits[i] ^ digits[0];
    }
    return varying !== 0;
  };
  return radixSort(digitize, mergeSort(keys, isAfter));
}

function sharedLength(keys: readonly string[], indexes: Int32Array): number {
  let prefix = keys[indexes[0]];
  for (let i = 1; i < indexes.length && prefix !== ''; i++) {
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
