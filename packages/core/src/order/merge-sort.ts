import type { Comparison } from './criteria.js';
import { RUN_LENGTH } from './thresholds.js';

/**
 * Sorts `indexes` from `start` to `end`, stably. It is ours because the native sort pays for a call from
 * outside JavaScript at every comparison, on top of the look-up of each index's key.
 */
export function mergeSort(indexes: number[], start: number, end: number, compare: Comparison<number>): void {
  const spare: number[] = new Array<number>((end - start) >> 1);
  const sort = (low: number, high: number): void => {
    if (high - low <= RUN_LENGTH) {
      for (let i = low + 1; i < high; i++) {
        const index = indexes[i];
        let j = i;
        for (; j > low && compare(indexes[j - 1], index) > 0; j--) indexes[j] = indexes[j - 1];
        indexes[j] = index;
      }
      return;
    }
    const middle = (low + high) >>> 1;
    sort(low, middle);
    sort(middle, high);
    if (compare(indexes[middle - 1], indexes[middle]) <= 0) return;
    const count = middle - low;
    for (let i = 0; i < count; i++) spare[i] = indexes[low + i];
    for (let i = 0, j = middle, to = low; i < count; to++) {
      indexes[to] = j < high && compare(spare[i], indexes[j]) > 0 ? indexes[j++] : spare[i++];
    }
  };
  sort(start, end);
}
