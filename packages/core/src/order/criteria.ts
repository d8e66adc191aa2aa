import {
  checkOptional,
  checkOptions,
  checkSelector,
  isFields,
  reject,
  selectorOf,
} from '../arguments/checks.js';
import { identity } from '../arguments/iterables.js';
import { warnOfSlips, type Slips } from '../arguments/slips.js';
import { isBlank } from './keys/blanks.js';
import { toCollation, type Collation } from './keys/collation.js';
import { checkResult, mapParts, naturalOrder, type Context } from './keys/natural-order.js';
import { ORDER_SLIPS } from './slips.js';

// Each entry of `thenBy` has a key type of its own, and only `any` lets its `compare` name that type.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type AnyKey = any;

/** How to sort items of type `T` by keys of type `K`. Every sort is stable, also when descending. */
export interface Order<T, K = AnyKey> {
  /** Selects the sort key. It runs once per item. Default: the item itself. */
  by?: ((item: T) => K) | ((item: T) => unknown) | undefined;
  /** Compares two keys, as an `Intl.Collator` does. It never sees a blank. Default: natural order. */
  compare?: ((a: NonNullable<K>, b: NonNullable<K>) => number) | undefined;
  /**
   * Sorts text as a person reads it, in the default locale or the given one: `'a'` before `'B'`, `'part 9'` before
   * `'part 10'`, `'-3'`, `'$1,200'` and `'5%'` among the numbers, and `''` among the blanks. It cannot be combined
   * with `compare`.
   */
  collate?: boolean | string | undefined;
  /** Puts the highest key first. Ties and blanks keep their places. */
  descending?: boolean | undefined;
  /** Where `null`, `undefined`, `NaN` and invalid Dates go, in both directions. Default: `'last'`. */
  blanks?: 'last' | 'first' | undefined;
  /** Orders that break ties, in turn. */
  thenBy?: readonly Order<T>[] | undefined;
}

export type Comparison<K = unknown> = (a: K, b: K) => number;

/** One checked level of an {@link Order}. */
export interface Criterion<T> extends Context {
  /** Selects the key. Under `collate`, its numerals are already numbers and its white text blank. */
  readonly by: (item: T) => unknown;
  /** The user's comparison, if the order is not natural. */
  readonly compare: Comparison | undefined;
  /** 1 for ascending, -1 for descending. */
  readonly direction: number;
  readonly blanksFirst: boolean;
}

/** Checks an order and flattens its `thenBy`. */
export function toCriteria<T>(
  caller: string,
  order: Order<T> | undefined,
  slips: Slips = ORDER_SLIPS,
): Criterion<T>[] {
  const meant = orderMeantBy(order);
  if (meant) reject(caller, 'the order', order, `an object: ${meant}`);
  const options = checkOptions(caller, order);
  warnOfSlips(caller, options, slips);
  const criteria = [toCriterion(caller, options)];
  const { thenBy = [] } = options;
  if (!Array.isArray(thenBy)) reject(caller, 'thenBy', thenBy, 'an array of orders: [{ by: fn }]');
  for (const next of thenBy) criteria.push(...toCriteria<T>(caller, next));
  return criteria;
}

/** Compares two keys under a criterion. In natural order, they must have been through `toKey`. */
export function compareKeys(criterion: Criterion<never>, a: unknown, b: unknown): number {
  // Most keys are numbers that differ. A blank one fails both tests.
  if (typeof a === 'number' && typeof b === 'number' && !criterion.compare) {
    if (a < b) return -criterion.direction;
    if (a > b) return criterion.direction;
  }
  const isABlank = isBlank(a);
  const isBBlank = isBlank(b);
  if (isABlank && isBBlank) return 0;
  if (isABlank || isBBlank) return isABlank === criterion.blanksFirst ? -1 : 1;
  return compareFilledKeys(criterion, a, b);
}

/** As {@link compareKeys}, where neither key is blank. */
export function compareFilledKeys(criterion: Criterion<never>, a: unknown, b: unknown): number {
  const { caller, compare, direction } = criterion;
  return (
    direction * (compare ? checkResult(caller, 'compare', compare(a, b)) : naturalOrder(criterion, a, b))
  );
}

/** The order to write in place of what other libraries' sorts take. */
function orderMeantBy(value: unknown): string | undefined {
  if (typeof value === 'function') return '{ by: fn } or { compare: fn }';
  if (value === 'asc' || value === 'desc') return `{ descending: ${value === 'desc'} }`;
  if (isFields(value)) return `{ by: ${selectorOf(value)} }`;
  return Array.isArray(value) ? '{ by: fn, thenBy: [{ by: fn }] }' : undefined;
}

function toCriterion<T>(caller: string, order: Order<T>): Criterion<T> {
  const { by = identity, compare, collate, descending, blanks = 'last' } = order;
  checkSelector(caller, 'by', by);
  checkOptional(caller, 'compare', compare, 'function');
  checkOptional(caller, 'descending', descending, 'boolean');
  if (blanks !== 'last' && blanks !== 'first') reject(caller, 'blanks', blanks, "'last' or 'first'");
  const collation = toCollation(caller, collate);
  if (collation && compare) reject(caller, 'compare', compare, 'left out when collate is set');
  const criterion = {
    caller,
    takesOrder: true,
    collation,
    by,
    compare,
    direction: descending ? -1 : 1,
    blanksFirst: blanks === 'first',
  };
  return collation ? { ...criterion, by: collated(criterion, collation) } : criterion;
}

/** The criterion's selector, with each text in a key read as the collation reads it. */
function collated<T>(criterion: Criterion<T>, { read }: Collation): (item: T) => unknown {
  const { by } = criterion;
  const readPart = (_: Context, part: unknown): unknown => (typeof part === 'string' ? read(part) : part);
  return (item) => mapParts(criterion, by(item), readPart);
}
