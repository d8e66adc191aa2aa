import { toCriteria, type Criterion, type Order } from '../order/criteria.js';
import { compareKeys, hasNaturalOrder, readKey, sortByKeys } from '../order/kept-keys.js';
import { LIVE_LIST_SLIPS } from '../order/slips.js';
import { blankValues, Column } from './column.js';
import type { Rows } from './rows.js';
import type { UndoLog } from './undo-log.js';

/**
 * Checks the order of a live list. Source order has no criteria, since it is what ties fall back on. When no order
 * is given, numbers and the like sort naturally, while records are blanks, and so all tie.
 */
export function toListCriteria<T>(caller: string, order: Order<T> | null | undefined): Criterion<T>[] {
  if (order === null) return [];
  const criteria = toCriteria<T>(caller, order, LIVE_LIST_SLIPS);
  const [first] = criteria;
  // A default that is spelled out, as `descending: false`, asks for nothing.
  const isGiven = order?.by || first.compare || first.collation || first.direction < 0 || criteria.length > 1;
  return isGiven ? criteria : [{ ...first, by: (item) => (hasNaturalOrder(first, item) ? item : undefined) }];
}

/** An order, and the keys of each row under it as they were when read. Ties go by row, which is source order. */
export class RowOrder<T> {
  readonly criteria: readonly Criterion<T>[];
  /** A column for each criterion. */
  readonly #keys: readonly Column<unknown>[];

  constructor(criteria: readonly Criterion<T>[], keys: readonly Column<unknown>[]) {
    this.criteria = criteria;
    this.#keys = keys;
  }

  static of<T>(log: UndoLog, criteria: readonly Criterion<T>[], rows: Rows<T, unknown>): RowOrder<T> {
    const columns = criteria.map((criterion) => new Column(log, readKeys(criterion, rows)));
    return new RowOrder(criteria, columns);
  }

  readonly compare = (a: number, b: number): number => this.compareKeys(a, b) || a - b;

  /** As {@link compare}, but 0 for rows that tie. */
  compareKeys(a: number, b: number): number {
    for (let level = 0; level < this.criteria.length; level++) {
      const keys = this.#keys[level];
      const result = compareKeys(this.criteria[level], keys.get(a), keys.get(b));
      if (result !== 0) return result;
    }
    return 0;
  }

  /** A sorted copy of rows that are in source order. */
  sort(rows: Int32Array): Int32Array {
    const indexes = sortByKeys(this.criteria, rows.length, (i, level) => this.#keys[level].get(rows[i]));
    for (let i = 0; i < indexes.length; i++) indexes[i] = rows[indexes[i]];
    return indexes;
  }

  /** An item's keys, by level. */
  read(item: T): unknown[] {
    const { criteria } = this;
    // A literal is far quicker to make than any other array.
    if (criteria.length === 1) return [readKey(criteria[0], item)];
    return criteria.map((criterion) => readKey(criterion, item));
  }

  write(row: number, keys: readonly unknown[]): void {
    for (let level = 0; level < keys.length; level++) this.#keys[level].set(row, keys[level]);
  }

  truncate(length: number): void {
    for (const keys of this.#keys) keys.truncate(length);
  }

  delete(row: number): void {
    for (const keys of this.#keys) keys.set(row, undefined);
  }

  pick(log: UndoLog, rows: readonly number[]): RowOrder<T> {
    const keys = this.#keys.map((column) => new Column(log, column.pick(rows)));
    return new RowOrder(this.criteria, keys);
  }
}

function readKeys<T>(criterion: Criterion<T>, rows: Rows<T, unknown>): unknown[] {
  const keys = blankValues<unknown>(rows.length);
  for (let row = 0; row < keys.length; row++) {
    if (rows.has(row)) keys[row] = readKey(criterion, rows.itemAt(row));
  }
  return keys;
}
