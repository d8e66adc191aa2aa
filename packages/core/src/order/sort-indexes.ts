import { readColumn, type Column } from './column.js';
import type { Criterion } from './criteria.js';
import { mergeSort } from './merge-sort.js';
import { radixSort } from './radix-sort.js';

/** The order engine: the indexes that sort `items`, by the first criterion, then each run of ties by the next. */
export function sortIndexes<T>(items: readonly T[], criteria: readonly Criterion<T>[]): number[] {
  const columns = criteria.map((criterion) => readColumn(items, criterion));
  const indexes = new Array<number>(items.length);
  for (let i = 0; i < indexes.length; i++) indexes[i] = i;

  const sort = (start: number, end: number, level: number): void => {
    if (end - start < 2 || level === columns.length) return;
    const column = columns[level];
    const { compare, digitize, criterion } = column;
    const blanks = moveBlanks(indexes, start, end, column);
    if (criterion.blanks > 0) sort(end - blanks, end, level + 1);
    else sort(start, start + blanks, level + 1);
    const low = criterion.blanks > 0 ? start : start + blanks;
    const high = low + (end - start - blanks);

    let sorted = low + 1;
    while (sorted < high && compare(indexes[sorted - 1], indexes[sorted]) <= 0) sorted++;
    if (sorted < high) {
      if (digitize) radixSort(indexes, low, high, digitize, criterion.direction, compare);
      else mergeSort(indexes, low, high, compare);
    }

    if (level + 1 === columns.length) return;
    for (let i = low, j = i + 1; i < high; i = j++) {
      while (j < high && compare(indexes[i], indexes[j]) === 0) j++;
      sort(i, j, level + 1);
    }
  };
  sort(0, indexes.length, 0);
  return indexes;
}

/** Moves the blanks to their end of the range, stably, and counts them. */
function moveBlanks(indexes: number[], start: number, end: number, { isBlank, criterion }: Column): number {
  if (!isBlank) return 0;
  const leading = criterion.blanks > 0 ? 0 : 1;
  const trailing: number[] = [];
  let to = start;
  for (let i = start; i < end; i++) {
    if (isBlank[indexes[i]] === leading) indexes[to++] = indexes[i];
    else trailing.push(indexes[i]);
  }
  for (const index of trailing) indexes[to++] = index;
  return leading ? end - start - trailing.length : trailing.length;
}
