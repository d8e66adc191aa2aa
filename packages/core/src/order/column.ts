import { isBlank } from './blanks.js';
import { BLANK, BOOLEAN, checkKey, compareNaturally, DATE, NUMBER, STRING } from './compare.js';
import { checkResult, type Criterion } from './criteria.js';
import { mergeSort, type IsAfter, type RangeSort } from './merge-sort.js';
import { numberSort } from './number-sort.js';
import { stringSort } from './string-sort.js';

/** The keys of a list under one criterion, and the fastest way to order them. Blanks are the caller's job. */
export interface Column {
  /** Compares the keys at two indexes. */
  readonly isAfter: IsAfter<number>;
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
      (numbers ??= new Float64Array(items.length))[index] = direction * key;
      continue;
    }
    const kind = compare ? (isBlank(key) ? BLANK : NUMBER) : checkKey(caller, key);
    if (kind === BLANK) (blanks ??= new Uint8Array(items.length))[index] = 1;
    else {
      keys ??= numbers
        ? Array.from(numbers, (number) => direction * number)
        : new Array<unknown>(items.length);
      keys[index] = key;
      kinds |= 1 << kind;
    }
  }

  if (!keys) return numberColumn(numbers ?? new Float64Array(), blanks);
  if (numbers) kinds |= 1 << NUMBER;
  if (kinds === 1 << DATE || kinds === 1 << BOOLEAN) {
    const times = new Float64Array(items.length);
    for (const index of indexes) times[index] = direction * Number(keys[index]);
    return numberColumn(times, blanks);
  }
  if (kinds === 1 << STRING) {
    const strings = keys as string[];
    const isAfter: IsAfter<string> = direction > 0 ? (a, b) => a > b : (a, b) => a < b;
    return {
      isAfter: (a, b) => isAfter(strings[a], strings[b]),
      sort: stringSort(strings, isAfter, direction),
      blanks,
    };
  }
  const isAfter: IsAfter<unknown> = compare
    ? (a, b) => direction * checkResult(caller, compare(a, b)) > 0
    : (a, b) => direction * compareNaturally(caller, a, b) > 0;
  return { isAfter: (a, b) => isAfter(keys[a], keys[b]), sort: mergeSort(keys, isAfter), blanks };
}

function numberColumn(keys: Float64Array, blanks: Uint8Array | undefined): Column {
  return { isAfter: (a, b) => keys[a] > keys[b], sort: numberSort(keys), blanks };
}
