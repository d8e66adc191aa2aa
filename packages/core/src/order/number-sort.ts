import { radixSort, type RangeSort } from './radix-sort.js';

const view = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/**
 * Sorts by numbers, none of them `NaN`, in ascending order. A number's first digit is its place on a scale from
 * the least to the greatest, which tells most apart. The other two are the halves of its 64 bits, flipped so that
 * they order as unsigned integers.
 */
export function numberSort(keys: Float64Array): RangeSort {
  return radixSort((indexes, digits, start, end, round) => {
    let low = Infinity;
    let high = -Infinity;
    for (let i = start; i < end; i++) {
      low = Math.min(low, keys[indexes[i]]);
      high = Math.max(high, keys[indexes[i]]);
    }
    if (low === high) return false;
    for (let i = start; i < end; i++) {
      const key = keys[indexes[i]];
      // On an endless scale every place is 0 or NaN, which is stored as 0.
      digits[i] = round === 0 ? ((key - low) / (high - low)) * (2 ** 32 - 1) : halfOf(key, round === 1);
    }
    return true;
  });
}

function halfOf(key: number, isHigh: boolean): number {
  // Adding 0 turns -0 into 0.
  view.setFloat64(0, key + 0);
  const sign = view.getInt32(0) >> 31;
  return isHigh ? view.getInt32(0) ^ (sign | (1 << 31)) : view.getInt32(4) ^ sign;
}
