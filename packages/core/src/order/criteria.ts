import { checkOptional, checkOptions, reject } from '../arguments/checks.js';
import { identity } from '../arguments/iterables.js';
import { isBlank } from './blanks.js';
import { compareNaturally } from './compare.js';

// Each entry of `thenBy` has a key type of its own, and only `any` lets its `compare` name that type.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type AnyKey = any;

/** How to sort items of type `T` by keys of type `K`. Every sort is stable, also when descending. */
export interface Order<T, K = AnyKey> {
  /** Selects the sort key. It runs once per item. Default: the item itself. */
  by?: ((item: T) => K) | ((item: T) => unknown) | undefined;
  /** Compares two keys, as an `Intl.Collator` does. It never sees a blank. Default: natural order. */
  compare?: ((a: NonNullable<K>, b: NonNullable<K>) => number) | undefined;
  /** Puts the highest key first. Ties and blanks keep their places. */
  descending?: boolean | undefined;
  /** Where `null`, `undefined`, `NaN` and invalid Dates go, in both directions. Default: `'last'`. */
  blanks?: 'last' | 'first' | undefined;
  /** Orders that break ties, in turn. */
  thenBy?: readonly Order<T>[] | undefined;
}

export type Comparison<K = unknown> = (a: K, b: K) => number;

/** One checked level of an {@link Order}. */
export interface Criterion<T> {
  readonly caller: string;
  readonly by: (item: T) => unknown;
  /** The user's comparison, if the order is not natural. */
  readonly compare: Comparison | undefined;
  /** 1 for ascending, -1 for descending. */
  readonly direction: number;
  /** 1 for blanks last, -1 for blanks first. */
  readonly blanks: number;
}

/** Checks an order and flattens its `thenBy`. */
export function toCriteria<T>(caller: string, order: Order<T> | undefined): Criterion<T>[] {
  if (typeof order === 'function')
    reject(caller, 'the order', order, 'an object: { by: fn } or { compare: fn }');
  const { by = identity, compare, descending, blanks = 'last', thenBy = [] } = checkOptions(caller, order);
  checkOptional(caller, 'by', by, 'function');
  checkOptional(caller, 'compare', compare, 'function');
  checkOptional(caller, 'descending', descending, 'boolean');
  if (blanks !== 'last' && blanks !== 'first') reject(caller, 'blanks', blanks, "'last' or 'first'");
  if (!Array.isArray(thenBy)) reject(caller, 'thenBy', thenBy, 'an array of orders');
  const criteria = [
    { caller, by, compare, direction: descending ? -1 : 1, blanks: blanks === 'last' ? 1 : -1 },
  ];
  for (const next of thenBy) criteria.push(...toCriteria<T>(caller, next));
  return criteria;
}

/** Compares two keys under a criterion. */
export function compareKeys(criterion: Criterion<never>, a: unknown, b: unknown): number {
  const blanks = +isBlank(a) - +isBlank(b);
  if (blanks !== 0 || isBlank(a)) return blanks * criterion.blanks;
  const { caller, compare, direction } = criterion;
  return direction * (compare ? checkResult(caller, compare(a, b)) : compareNaturally(caller, a, b));
}

/** What a user's `compare` returned. `NaN`, as from `Infinity - Infinity`, is a tie. */
export function checkResult(caller: string, result: unknown): number {
  if (typeof result === 'number') return result || 0;
  reject(caller, 'the result of compare', result, 'a number: negative, 0 or positive');
}
