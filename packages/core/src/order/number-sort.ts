import { radixSort, type RangeSort } from './radix-sort.js';
import { RADIX_LENGTH } from './thresholds.js';

const view = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/**
 * Sorts by numbers, none of them `NaN`, in ascending order. A number has two digits: the halves of its 64
 * bits, flipped so that they order as unsigned integers.
 */
export function numberSort(keys: Float64Array): RangeSort {
  const sortByRadix = radixSort((indexes, digits, start, end, round) => {
    if (round === 2) return false;
    for (let i = start; i < end; i++) {
      // Adding 0 turns -0 into 0.
      view.setFloat64(0, keys[indexes[i]] + 0);
      const sign = view.getInt32(0) >> 31;
      digits[i] = round === 0 ? view.getInt32(0) ^ (sign | 0x80000000) : view.getInt32(4) ^ sign;
    }
    return true;
  });
  return (indexes, start, end) => {
    if (end - start >= RADIX_LENGTH) return sortByRadix(indexes, start, end);
    // Even finding memory for the digits would cost more than this.
    for (let i = start + 1; i < end; i++) {
      const index = indexes[i];
      const key = keys[index];
      let j = i;
      for (; j > start && keys[indexes[j - 1]] > key; j--) indexes[j] = indexes[j - 1];
      indexes[j] = index;
    }
  };
}
