import { allocate } from './allocate.js';
import { isBlank } from './blanks.js';
import { checkKey, compareNaturally } from './compare.js';
import { checkResult, type Comparison, type Criterion } from './criteria.js';
import { BLANK, BOOLEAN, DATE, NUMBER, STRING } from './key-kinds.js';
import { numberSort } from './number-sort.js';
import type { RangeSort } from './radix-sort.js';
import { stringSort } from './string-sort.js';

/** The keys of a list under one criterion, and the fastest way to order them. Blanks are the caller's job. */
export interface Column {
  /** Compares the keys at two indexes. */
  readonly compare: Comparison<number>;
  readonly sort: RangeSort;
  /** 1 at each index whose key is blank, if any is. */
  readonly blanks: Uint8Array | undefined;
}

/** Reads the key of the item at each of `indexes`, once. */
export function readColumn<T>(items: readonly T[], indexes: Int32Array, criterion: Criterion<T>): Column {
  const { caller, by, compare, direction } = criterion;
  // Numbers go to a typed array, where the collector need not track them, until a key of another kind comes.
  let numbers: Float64Array | undefined;
  let keys: unknown[] | undefined;
  let blanks: Uint8Array | undefined;
  let kinds = 0;
  for (let i = 0; i < indexes.length; i++) {
    const index = indexes[i];
    const key = by(items[index]);
    if (typeof key === 'number' && key === key && !keys && !compare) {
      (numbers ??= allocate(Float64Array, items.length))[index] = direction * key;
      continue;
    }
    const kind = compare ? (isBlank(key) ? BLANK : NUMBER) : checkKey(caller, key);
    if (kind === BLANK) (blanks ??= allocate(Uint8Array, items.length))[index] = 1;
    else {
      keys ??= numbers
        ? Array.from(numbers, (number) => direction * number)
        : new Array<unknown>(items.length);
      keys[index] = key;
      kinds |= 1 << kind;
    }
  }

  if (numbers && keys) kinds |= 1 << NUMBER;
  if (!keys || kinds === 1 << DATE || kinds === 1 << BOOLEAN) {
    const values = numbers ?? Float64Array.from(keys ?? [], (key) => direction * +(key as number));
    return {
      // Two infinities that are alike differ by NaN.
      compare: (a, b) => values[a] - values[b] || 0,
      sort: numberSort(values),
      blanks,
    };
  }
  const compareAt: Comparison<number> = compare
    ? (a, b) => direction * checkResult(caller, compare(keys[a], keys[b]))
    : (a, b) => direction * compareNaturally(caller, keys[a], keys[b]);
  // Sorted as an array, since only that sort takes advantage of runs that are already in order.
  const sort: RangeSort = (list, start, end) =>
    list.set([...list.subarray(start, end)].sort(compareAt), start);
  const areStrings = kinds === 1 << STRING;
  return {
    compare: compareAt,
    sort: areStrings ? stringSort(keys as string[], direction, sort) : sort,
    blanks,
  };
}
