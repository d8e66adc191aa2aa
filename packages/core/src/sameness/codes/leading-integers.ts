import { SHORT_LIST, SPREAD_LENGTH } from '../thresholds.js';
import type { Code } from './code.js';
import { NO_TOKEN, tokenIfInteger } from './tokens.js';

/** Writes the integers that a list of this length begins with, or none, and counts them. */
export function writeLeadingIntegers(code: Code, members: readonly unknown[], length: number): number {
  if (tokenIfInteger(members[0]) === NO_TOKEN) return 0;
  // A few among other members do not repay the call.
  if (length <= SHORT_LIST && typeof members[length - 1] !== 'number') return 0;
  for (let start = 0; ; start += SPREAD_LENGTH) {
    const batch = length > SPREAD_LENGTH ? sliceOf(members, start, start + SPREAD_LENGTH) : members;
    // eslint-disable-next-line prefer-spread -- spreading would run an array's own iterator
    const written = start + code.integers.apply(code, batch as unknown[]);
    if (written === length || written < start + SPREAD_LENGTH) return written;
  }
}

/** As `slice`, which would run a subclass's constructor. */
function sliceOf(list: readonly unknown[], start: number, end: number): unknown[] {
  const isPlain = Object.getPrototypeOf(list) === Array.prototype;
  if (isPlain) return list.slice(start, end);
  return Array.from({ length: Math.min(end, list.length) - start }, (_, i) => list[start + i]);
}
