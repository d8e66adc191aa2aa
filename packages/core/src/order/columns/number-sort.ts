import { CROWDED_LENGTH } from '../thresholds.js';
import { DIGIT_BITS } from './digit-sort.js';
import { directed, radixSort, type Radix, type RangeSort } from './radix-sort.js';

const DOUBLE_BYTES = 8;
const DIGITS_IN_DOUBLE = 2;
const SIGN_BIT = 1 << 31;

const bits = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(DOUBLE_BYTES));

/** Sorts by numbers, none of them `NaN`. */
export function numberSort(keys: Float64Array, direction: number): RangeSort {
  return radixSort(keys, direction, digitize);
}

/** A number's digits are the halves of its 64 bits. */
function digitize(
  radix: Radix<Float64Array>,
  indexes: Int32Array,
  start: number,
  end: number,
  round: number,
): boolean {
  if (round === DIGITS_IN_DOUBLE) return false;
  writeHalves(radix, indexes, start, end, round);
  const mayTie = round === 0 && end - start >= CROWDED_LENGTH && isLong(radix.keys[indexes[start]]);
  if (mayTie) sharpen(radix, indexes, start, end);
  return true;
}

/** Whether a number has many significant bits. Small integers have none in their low half. */
function isLong(key: number): boolean {
  return Math.fround(key) !== key;
}

function writeHalves(
  { keys, direction, digits }: Radix<Float64Array>,
  indexes: Int32Array,
  start: number,
  end: number,
  which: number,
): void {
  for (let i = start; i < end; i++) digits[i] = directed(halfOf(keys[indexes[i]], which), direction);
}

/**
 * The high halves of a long list often tie. Counted from the lowest of them, they need fewer bits, which leaves room
 * for the top of the low halves.
 */
function sharpen(
  { keys, direction, digits }: Radix<Float64Array>,
  indexes: Int32Array,
  start: number,
  end: number,
): void {
  const [lowest, highest] = extentOf(digits, start, end);
  const spare = Math.clz32(highest - lowest);
  if (spare === 0 || spare === DIGIT_BITS) return;
  for (let i = start; i < end; i++) {
    const low = directed(halfOf(keys[indexes[i]], 1), direction);
    digits[i] = ((digits[i] - lowest) << spare) | (low >>> (DIGIT_BITS - spare));
  }
}

function extentOf(digits: Int32Array, start: number, end: number): [lowest: number, highest: number] {
  let lowest = Infinity;
  let highest = 0;
  for (let i = start; i < end; i++) {
    lowest = Math.min(lowest, digits[i] >>> 0);
    highest = Math.max(highest, digits[i] >>> 0);
  }
  return [lowest, highest];
}

/** The high half of a double (0) or its low half (1), flipped so that doubles are in the order of unsigned integers. */
function halfOf(key: number, which: number): number {
  // Adding 0 turns -0 into 0.
  bits.setFloat64(0, key + 0);
  const half = bits.getInt32(which * Int32Array.BYTES_PER_ELEMENT);
  if (key < 0) return ~half;
  return which === 0 ? half ^ SIGN_BIT : half;
}
