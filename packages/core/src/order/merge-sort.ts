import { RUN_LENGTH } from './thresholds.js';

/** Sorts `indexes` from `start` to `end`, stably, by the keys that they point to. */
export type RangeSort = (indexes: Int32Array, start: number, end: number) => void;

/** Whether `a` sorts strictly after `b`. */
export type IsAfter<K> = (a: K, b: K) => boolean;

/** A merge sort. It is ours because the native one cannot move the indexes along with their keys. */
export function mergeSort<K>(allKeys: readonly K[], isAfter: IsAfter<K>): RangeSort {
  // The range's keys in their present order, and a copy of the left half of each merge.
  let keys: K[] = [];
  let leftKeys: K[] = [];
  let leftIndexes = new Int32Array();

  const sort = (indexes: Int32Array, start: number, low: number, high: number): void => {
    if (high - low <= RUN_LENGTH) {
      for (let i = low; i < high; i++) {
        const index = indexes[start + i];
        const key = allKeys[index];
        let j = i;
        for (; j > low && isAfter(keys[j - 1], key); j--) {
          keys[j] = keys[j - 1];
          indexes[start + j] = indexes[start + j - 1];
        }
        keys[j] = key;
        indexes[start + j] = index;
      }
      return;
    }
    const middle = (low + high) >>> 1;
    sort(indexes, start, low, middle);
    sort(indexes, start, middle, high);
    if (!isAfter(keys[middle - 1], keys[middle])) return;
    const count = middle - low;
    for (let i = 0; i < count; i++) {
      leftKeys[i] = keys[low + i];
      leftIndexes[i] = indexes[start + low + i];
    }
    for (let i = 0, j = middle, to = low; i < count; to++) {
      if (j < high && isAfter(leftKeys[i], keys[j])) {
        keys[to] = keys[j];
        indexes[start + to] = indexes[start + j++];
      } else {
        keys[to] = leftKeys[i];
        indexes[start + to] = leftIndexes[i++];
      }
    }
  };

  return (indexes, start, end) => {
    const length = end - start;
    if (length > keys.length) {
      keys = new Array<K>(length);
      leftKeys = new Array<K>(length >> 1);
      leftIndexes = new Int32Array(length >> 1);
    }
    sort(indexes, start, 0, length);
  };
}
