import { isBlank } from './blanks.js';
import { BLANK, checkDepth, compareNaturally, ARRAY, DATE, kindOf } from './compare.js';
import { checkResult, type Comparison, type Criterion } from './criteria.js';
import { numberDigits, stringDigits } from './digitizers.js';
import type { Digitizer } from './radix-sort.js';

/** The keys of all items under one criterion, with the fastest ways to order them. */
export interface Column {
  /** Compares the keys at two indexes, neither of them blank. The direction is applied. */
  readonly compare: Comparison<number>;
  readonly digitize: Digitizer | undefined;
  /** The indexes whose key is blank, if any is. */
  readonly isBlank: Uint8Array | undefined;
  readonly criterion: Criterion<never>;
}

/** Reads the key of each item, once. */
export function readColumn<T>(items: readonly T[], criterion: Criterion<T>): Column {
  const { caller, by, compare, direction } = criterion;
  const { length } = items;
  const keys = new Array<unknown>(length);
  let blanks: Uint8Array | undefined;
  let kinds = 0;
  for (let i = 0; i < length; i++) {
    const key = (keys[i] = by(items[i]));
    const kind = compare ? (isBlank(key) ? BLANK : 0) : checkKey(caller, key);
    if (kind === BLANK) (blanks ??= new Uint8Array(length))[i] = 1;
    else kinds |= typeof key === 'bigint' ? -1 : 1 << kind;
  }
  const column = (compare: Comparison<number>, digitize?: Digitizer): Column => ({
    compare,
    digitize,
    isBlank: blanks,
    criterion,
  });
  if (compare) return column((a, b) => direction * checkResult(caller, compare(keys[a], keys[b])));
  if (kinds === 1 || kinds === 2 || kinds === 1 << DATE) {
    const numbers = keys.map(Number);
    return column((a, b) => direction * (numbers[a] - numbers[b]) || 0, numberDigits(numbers));
  }
  if (kinds === 8) {
    const strings = keys as string[];
    return column(
      (a, b) => (strings[a] < strings[b] ? -direction : strings[a] === strings[b] ? 0 : direction),
      stringDigits(strings),
    );
  }
  return column((a, b) => direction * compareNaturally(caller, keys[a], keys[b]));
}

/** The kind of a key, all of whose parts must have a natural order whether or not a sort gets to them. */
export function checkKey(caller: string, key: unknown, depth = 0): number {
  const kind = kindOf(caller, key);
  if (kind === ARRAY && Array.isArray(key)) {
    checkDepth(caller, depth);
    for (const part of key) checkKey(caller, part, depth + 1);
  }
  return kind;
}
