import type { RangeSort } from './merge-sort.js';
import { radixSort } from './radix-sort.js';

const view = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** Sorts by numbers, none of them `NaN`, in ascending order. */
export function numberSort(keys: Float64Array): RangeSort {
  return radixSort(
    (indexes, digits, round) => round < 2 && digitize(keys, indexes, digits, round),
    (indexes, start, end) => insertionSort(keys, indexes, start, end),
  );
}

/** A number has two digits: the halves of its 64 bits, flipped so that they order as unsigned integers. */
function digitize(keys: Float64Array, indexes: Int32Array, digits: Int32Array, round: number): true {
  for (let i = 0; i < indexes.length; i++) {
    // Adding 0 turns -0 into 0.
    view.setFloat64(0, keys[indexes[i]] + 0);
    const sign = view.getInt32(0) >> 31;
    digits[i] = round === 0 ? view.getInt32(0) ^ (sign | 0x80000000) : view.getInt32(4) ^ sign;
  }
  return true;
}

/** It gets only short ranges, and ranges that tie on both digits. */
function insertionSort(keys: Float64Array, indexes: Int32Array, start: number, end: number): void {
  for (let i = start + 1; i < end; i++) {
    const index = indexes[i];
    const key = keys[index];
    let j = i;
    for (; j > start && keys[indexes[j - 1]] > key; j--) indexes[j] = indexes[j - 1];
    indexes[j] = index;
  }
}
