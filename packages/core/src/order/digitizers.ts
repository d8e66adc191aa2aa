import type { Digitizer } from './radix-sort.js';

/** A number has two digits: the halves of its 64 bits, flipped so that they order as unsigned integers. */
export function numberDigits(keys: readonly number[]): Digitizer {
  return (indexes, start, end, digits, round) => {
    if (round > 1) return false;
    const view = new DataView(new ArrayBuffer(8));
    for (let i = start; i < end; i++) {
      // Adding 0 turns -0 into 0.
      view.setFloat64(0, keys[indexes[i]] + 0);
      const sign = view.getInt32(0) >> 31;
      digits[i - start] = round === 0 ? view.getInt32(0) ^ (sign | 0x80000000) : view.getInt32(4) ^ sign;
    }
    return true;
  };
}

/** A string's digit is the 32 bits of text that follow the prefix shared by the whole range. */
export function stringDigits(keys: readonly string[]): Digitizer {
  return (indexes, start, end, digits) => {
    const first = keys[indexes[start]];
    let shared = first.length;
    for (let i = start + 1; i < end && shared > 0; i++) {
      const key = keys[indexes[i]];
      let length = 0;
      while (length < shared && length < key.length && key.charCodeAt(length) === first.charCodeAt(length))
        length++;
      shared = length;
    }
    let varying = 0;
    for (let i = start; i < end; i++) {
      varying |= (digits[i - start] = digitAt(keys[indexes[i]], shared)) ^ digits[0];
    }
    return varying !== 0;
  };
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
