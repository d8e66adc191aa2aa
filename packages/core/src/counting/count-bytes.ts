import { allocate } from '../order/allocate.js';

const BYTE_VALUES = 256;

/**
 * Counts the run of bytes at the start of a list in an array, with no key table, and returns its length.
 * Each distinct byte then goes to `add`, in first-seen order, with its whole count.
 */
export function countBytes<T>(list: ArrayLike<T>, add: (byte: T, count: number) => void): number {
  const counts = allocate(Float64Array, BYTE_VALUES);
  const bytes: (T & number)[] = [];
  let end = 0;
  for (const { length } = list; end < length; end++) {
    const item = list[end];
    if (!isByte(item)) break;
    const count = counts[item];
    if (count === 0) bytes.push(item);
    counts[item] = count + 1;
  }
  for (const byte of bytes) add(byte, counts[byte]);
  return end;
}

export function startsWithByte(list: ArrayLike<unknown>): boolean {
  return isByte(list[0]);
}

/** It is not exported, since V8 looks an export up afresh at each call. */
function isByte(value: unknown): value is number {
  return typeof value === 'number' && (value & (BYTE_VALUES - 1)) === value;
}
