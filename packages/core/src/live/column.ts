import type { UndoLog } from './undo-log.js';

/** One value for each row of a table. A row that has been removed has `undefined`. */
export class Column<V> {
  readonly #log: UndoLog;
  readonly #values: (V | undefined)[];

  /** Takes over an array that {@link blankValues} made. */
  constructor(log: UndoLog, values: (V | undefined)[]) {
    this.#log = log;
    this.#values = values;
  }

  get length(): number {
    return this.#values.length;
  }

  get(row: number): V {
    return this.#values[row] as V;
  }

  /** The row may be a new one, just past the end. Only {@link truncate} takes that back, for all new rows at once. */
  set(row: number, value: V | undefined): void {
    const values = this.#values;
    if (row < values.length) this.#log.record(restore, values, row, values[row]);
    values[row] = value;
  }

  truncate(length: number): void {
    this.#values.length = length;
  }

  /** The values of these rows, for another column. */
  pick(rows: readonly number[]): V[] {
    const values = blankValues<V>(rows.length);
    for (let i = 0; i < rows.length; i++) values[i] = this.get(rows[i]);
    return values;
  }
}

/**
 * An array of `undefined`, to be filled for a column. V8 has six layouts for arrays, and a read that has met several
 * is slow on all. Having held `undefined`, even an empty one is in the most general, and stays so.
 */
export function blankValues<V>(length: number): V[] {
  const values = new Array<V | undefined>(length + 1).fill(undefined);
  values.pop();
  return values as V[];
}

function restore<V>(values: V[], row: number, value: V): void {
  values[row] = value;
}
