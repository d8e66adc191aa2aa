import { radixSort, type RangeSort } from './radix-sort.js';

const view = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/**
 * Sorts by numbers, none of them `NaN`, in ascending order. A number has two digits: the halves of its 64
 * bits, flipped so that they order as unsigned integers.
 */
export function numberSort(keys: Float64Array): RangeSort {
  return radixSort((indexes, digits, start, end, round) => {
    if (round === 2) return false;
    for (let i = start; i < end; i++) {
      // Adding 0 turns -0 into 0.
      view.setFloat64(0, keys[indexes[i]] + 0);
      const sign = view.getInt32(0) >> 31;
      digits[i] = round === 0 ? view.getInt32(0) ^ (sign | 0x80000000) : view.getInt32(4) ^ sign;
    }
    return true;
  });
}
