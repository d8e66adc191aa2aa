import { identity, isTypedArray } from '../arguments/iterables.js';
import { isDate } from '../order/blanks.js';
import { checkDepth, checkKey } from '../order/compare.js';
import { compareKeys, type Criterion } from '../order/criteria.js';

/** An item's sort keys as they were when read. The first has a field to itself, as it settles most comparisons. */
export interface SortKeys {
  key: unknown;
  tieBreakers: readonly unknown[];
  /** The order of first insertion. */
  readonly serial: number;
}

const NONE: readonly unknown[] = [];

export function readKey<T>(criterion: Criterion<T>, item: T): unknown {
  const { caller, by, compare } = criterion;
  const key = by(item);
  if (!compare) checkKey(caller, key);
  // A copy would lose what a subclass adds, and `compare` may need that.
  return compare && isDate(key) && key.constructor.name !== 'Date' ? key : copyKey(caller, key, 0);
}

export function readTieBreakers<T>(criteria: readonly Criterion<T>[], item: T): readonly unknown[] {
  return criteria.length === 1 ? NONE : criteria.slice(1).map((criterion) => readKey(criterion, item));
}

export function rowOrder(criteria: readonly Criterion<never>[]): (a: SortKeys, b: SortKeys) => number {
  return (a, b) => {
    let result = compareKeys(criteria[0], a.key, b.key);
    for (let i = 1; result === 0 && i < criteria.length; i++) {
      result = compareKeys(criteria[i], a.tieBreakers[i - 1], b.tieBreakers[i - 1]);
    }
    return result || a.serial - b.serial;
  };
}

/** Dates and arrays are copied, so that changing one in place does not move a row behind the list's back. */
function copyKey(caller: string, key: unknown, depth: number): unknown {
  if (isDate(key)) return new Date(key);
  if (isTypedArray(key)) return (key as unknown as unknown[]).map(identity);
  if (!Array.isArray(key)) return key;
  checkDepth(caller, depth);
  return key.map((part) => copyKey(caller, part, depth + 1));
}
