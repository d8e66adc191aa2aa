import type { Rows } from './rows.js';
import { UndoLog } from './undo-log.js';

export type Test<T> = (item: T) => unknown;

/** A test, and whether each row passed it when it was read. */
export class RowFilter<T> {
  /** While no instance lives, a full collection discards the class's compiled code. */
  static readonly keptAlive: unknown = new this(new UndoLog(), Boolean, new Uint8Array());

  readonly test: Test<T>;
  readonly #log: UndoLog;
  /** 1 for a row that passed. A search box makes a filter at every key, so these are bytes, not a `Column`. */
  #verdicts: Uint8Array;

  constructor(log: UndoLog, test: Test<T>, verdicts: Uint8Array) {
    this.test = test;
    this.#log = log;
    this.#verdicts = verdicts;
  }

  static of<T>(log: UndoLog, test: Test<T>, rows: Rows<T, unknown>): RowFilter<T> {
    const verdicts = new Uint8Array(rows.length);
    for (let row = 0; row < verdicts.length; row++) {
      if (rows.has(row) && test(rows.itemAt(row))) verdicts[row] = 1;
    }
    return new RowFilter(log, test, verdicts);
  }

  passes(row: number): boolean {
    return this.#verdicts[row] === 1;
  }

  /** Whether an item passes. */
  read(item: T): boolean {
    const { test } = this;
    return Boolean(test(item));
  }

  write(row: number, passes: boolean): void {
    if (passes === this.passes(row)) return;
    this.#set(row, passes);
    this.#log.record(() => this.#set(row, !passes));
  }

  pick(rows: readonly number[]): RowFilter<T> {
    const verdicts = Uint8Array.from(rows, (row) => this.#verdicts[row]);
    return new RowFilter(this.#log, this.test, verdicts);
  }

  #set(row: number, passes: boolean): void {
    if (row >= this.#verdicts.length) {
      const grown = new Uint8Array(2 * row + 1);
      grown.set(this.#verdicts);
      this.#verdicts = grown;
    }
    this.#verdicts[row] = passes ? 1 : 0;
  }
}
