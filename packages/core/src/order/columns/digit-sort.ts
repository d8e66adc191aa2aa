// Stable sorts of unsigned 32-bit digits, which move an index along with each.

import { allocate } from '../allocate.js';
import { RADIX_LENGTH, WIDE_RADIX_LENGTH } from '../thresholds.js';

export const DIGIT_BITS = 32;
/** The bits of a digit that one pass sorts by: four passes to a digit, or three with more buckets. */
const PASS_BITS = 8;
const WIDE_PASS_BITS = 11;
const MOST_BUCKETS = 2048;

/** Digits, the index that goes with each, and where a range of them starts. */
interface Range {
  readonly digits: Int32Array;
  readonly indexes: Int32Array;
  readonly start: number;
}

// Every sort shares these, which is safe since none of the user's code runs while they are in use.
const buckets = /* @__PURE__ */ new Int32Array(MOST_BUCKETS);
const shortSpare = /* @__PURE__ */ newRange(RADIX_LENGTH);

export function sortByDigit(indexes: Int32Array, digits: Int32Array, start: number, end: number): void {
  const range = { digits, indexes, start };
  const length = end - start;
  const varying = varyingBits(digits, start, end);
  if (varying === 0) return;
  if (length < RADIX_LENGTH) sortShort(range, length, varying);
  else sortLong(range, length, varying);
}

function bitLength(unsigned: number): number {
  return DIGIT_BITS - Math.clz32(unsigned);
}

function newRange(length: number): Range {
  return { digits: allocate(Int32Array, length), indexes: allocate(Int32Array, length), start: 0 };
}

/** The bits that are not the same in every digit. */
function varyingBits(digits: Int32Array, start: number, end: number): number {
  let varying = 0;
  for (let i = start; i < end; i++) varying |= digits[i] ^ digits[start];
  return varying;
}

/** A bucket sort by the highest bits that vary. With about one bucket a digit, little is left for insertion. */
function sortShort(range: Range, length: number, varying: number): void {
  const bits = bitLength(length);
  distribute(range, shortSpare, length, Math.max(0, bitLength(varying) - bits), bits);
  const { digits, indexes, start } = range;
  for (let i = 0; i < length; i++) {
    const digit = shortSpare.digits[i];
    let place = start + i;
    while (place > start && digits[place - 1] >>> 0 > digit >>> 0) {
      digits[place] = digits[place - 1];
      indexes[place] = indexes[place - 1];
      place--;
    }
    digits[place] = digit;
    indexes[place] = shortSpare.indexes[i];
  }
}

/** A radix sort, lowest bits first, back and forth between the range and a spare one. */
function sortLong(range: Range, length: number, varying: number): void {
  let from = range;
  let to = newRange(length);
  const bits = length < WIDE_RADIX_LENGTH ? PASS_BITS : WIDE_PASS_BITS;
  const lowestVarying = bitLength(varying & -varying) - 1;
  for (let shift = lowestVarying; shift < DIGIT_BITS; shift += bits) {
    const areAlike = (varying >>> shift) % (1 << bits) === 0;
    if (areAlike) continue;
    distribute(from, to, length, shift, bits);
    [from, to] = [to, from];
  }
  if (from === range) return;
  range.digits.set(from.digits, range.start);
  range.indexes.set(from.indexes, range.start);
}

/** One pass of a counting sort, on `bits` bits from `shift` up. */
function distribute(from: Range, to: Range, length: number, shift: number, bits: number): void {
  const { digits, indexes, start } = from;
  const end = start + length;
  const mask = (1 << bits) - 1;
  for (let i = 0; i <= mask; i++) buckets[i] = 0;
  countInBuckets(digits, start, end, shift, mask);
  // From counts to the place where each bucket ends.
  buckets[0] += to.start;
  for (let i = 1; i <= mask; i++) buckets[i] += buckets[i - 1];
  const { digits: toDigits, indexes: toIndexes } = to;
  for (let i = end - 1; i >= start; i--) {
    const bucket = (digits[i] >>> shift) & mask;
    const place = buckets[bucket] - 1;
    buckets[bucket] = place;
    toDigits[place] = digits[i];
    toIndexes[place] = indexes[i];
  }
}

function countInBuckets(digits: Int32Array, start: number, end: number, shift: number, mask: number): void {
  for (let i = start; i < end; i++) buckets[(digits[i] >>> shift) & mask]++;
}
