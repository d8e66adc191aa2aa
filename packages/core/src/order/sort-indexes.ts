import { readColumn } from './column.js';
import type { Criterion } from './criteria.js';

/**
 * The order engine. Sorts `indexes` in place by the items that they point to: by the first criterion, then
 * each run of ties by the next.
 */
export function sortIndexes<T>(
  items: readonly T[],
  criteria: readonly Criterion<T>[],
  indexes: Int32Array,
): Int32Array {
  const columns = criteria.map((criterion) => readColumn(items, indexes, criterion));
  const sortRange = (start: number, end: number, level: number): void => {
    if (end - start < 2 || level === columns.length) return;
    const { compare, sort, blanks } = columns[level];
    if (blanks) {
      const areFirst = criteria[level].blanks < 0;
      const border = partition(indexes, start, end, blanks, +areFirst);
      sortRange(areFirst ? start : border, areFirst ? border : end, level + 1);
      if (areFirst) start = border;
      else end = border;
    }

    let sorted = start + 1;
    while (sorted < end && compare(indexes[sorted - 1], indexes[sorted]) <= 0) sorted++;
    if (sorted < end) sort(indexes, start, end);

    if (level + 1 === columns.length) return;
    for (let i = start, j = i + 1; i < end; i = j++) {
      while (j < end && compare(indexes[i], indexes[j]) === 0) j++;
      sortRange(i, j, level + 1);
    }
  };
  sortRange(0, indexes.length, 0);
  return indexes;
}

/** The indexes that sort the whole list. */
export function sortingIndexes<T>(items: readonly T[], criteria: readonly Criterion<T>[]): Int32Array {
  return sortIndexes(
    items,
    criteria,
    new Int32Array(items.length).map((_, index) => index),
  );
}

/** Moves the indexes whose flag is `leading` to the front of the range, stably, and returns where they end. */
function partition(
  indexes: Int32Array,
  start: number,
  end: number,
  flags: Uint8Array,
  leading: number,
): number {
  const trailing: number[] = [];
  let border = start;
  for (let i = start; i < end; i++) {
    if (flags[indexes[i]] === leading) indexes[border++] = indexes[i];
    else trailing.push(indexes[i]);
  }
  indexes.set(trailing, border);
  return border;
}
