import type { KeyTable } from '../sameness/key-table.js';
import { blankValues, Column } from './column.js';
import type { UndoLog } from './undo-log.js';

export const NO_ROW = -1;

/**
 * The items of a table, by id. A row is a number, given out in source order, and a slot is the number that the
 * `KeyTable` gave an id. A removed row is a tombstone until the table is compacted: an id that comes back keeps
 * its slot, but gets a new row.
 */
export class Rows<T, Id> {
  readonly #log: UndoLog;
  readonly #table: KeyTable;
  readonly #rowOfSlot: number[];
  readonly #slots: number[];
  /** No id is `undefined`, so that marks a tombstone. */
  readonly #ids: Column<Id>;
  readonly #items: Column<T>;

  /** Takes over the arrays, which are in source order. Of entries with one slot, the last moves to the first's row. */
  constructor(
    log: UndoLog,
    table: KeyTable,
    slots: number[] = [],
    ids = blankValues<Id>(0),
    items = blankValues<T>(0),
  ) {
    const rowOfSlot = new Array<number>(table.length).fill(NO_ROW);
    let count = 0;
    for (let i = 0; i < slots.length; i++) {
      if (rowOfSlot[slots[i]] === NO_ROW) {
        rowOfSlot[slots[i]] = count;
        count++;
      }
      const row = rowOfSlot[slots[i]];
      if (row === i) continue;
      slots[row] = slots[i];
      ids[row] = ids[i];
      items[row] = items[i];
    }
    for (const array of [slots, ids, items]) array.length = count;
    this.#log = log;
    this.#table = table;
    this.#rowOfSlot = rowOfSlot;
    this.#slots = slots;
    this.#ids = new Column(log, ids);
    this.#items = new Column(log, items);
  }

  /** One more than the highest row. */
  get length(): number {
    return this.#ids.length;
  }

  /** Whether so many ids have gone that a compacted copy pays. */
  get isSparse(): boolean {
    return this.#table.isSparse();
  }

  has(row: number): boolean {
    return this.#ids.get(row) !== undefined;
  }

  idAt(row: number): Id {
    return this.#ids.get(row);
  }

  itemAt(row: number): T {
    return this.#items.get(row);
  }

  /** The row with this id, or {@link NO_ROW}. */
  find(id: Id): number {
    return this.#rowOf(this.#table.find(this.#table.key(id)));
  }

  /** The row that continues one of the rows that these {@link replaced}, or {@link NO_ROW}. */
  successorOf(old: Rows<T, Id>, row: number): number {
    return this.#rowOf(old.#slots[row]);
  }

  /** Every row but the excluded ones, in source order. */
  list(excluded: readonly number[] = []): Int32Array {
    const rows = new Int32Array(this.length);
    for (const row of excluded) rows[row] = NO_ROW;
    let count = 0;
    for (let row = 0; row < rows.length; row++) {
      if (rows[row] === NO_ROW || !this.has(row)) continue;
      rows[count] = row;
      count++;
    }
    return rows.subarray(0, count);
  }

  /** An id's slot, which it gets now if it has none. This may run a user's code. */
  slotFor(id: Id): number {
    return this.#table.add(this.#table.key(id));
  }

  /** Whether a slot has no row. */
  isVacant(slot: number): boolean {
    return this.#rowOf(slot) === NO_ROW;
  }

  /** Stores an item under its id's slot, and returns its row. Only {@link truncate} takes back a new row. */
  put(slot: number, id: Id, item: T): number {
    let row = this.#rowOf(slot);
    if (row === NO_ROW) {
      row = this.length;
      this.#rowOfSlot[slot] = row;
      this.#slots[row] = slot;
    }
    if (row === this.length || !Object.is(id, this.idAt(row))) this.#ids.set(row, id);
    this.#items.set(row, item);
    return row;
  }

  truncate(length: number): void {
    for (let row = length; row < this.length; row++) this.#release(this.#slots[row]);
    this.#slots.length = length;
    this.#ids.truncate(length);
    this.#items.truncate(length);
  }

  delete(row: number): void {
    const slot = this.#slots[row];
    this.#release(slot);
    this.#log.record(() => {
      this.#rowOfSlot[slot] = row;
    });
    this.#ids.set(row, undefined);
    this.#items.set(row, undefined);
  }

  /** New rows for these items. Ids keep their slots. */
  replaced(list: readonly T[], idOf: (item: T) => Id): Rows<T, Id> {
    const ids = blankValues<Id>(list.length);
    const items = blankValues<T>(list.length);
    for (let i = 0; i < items.length; i++) {
      items[i] = list[i];
      // A hole gets no id, which makes its row a tombstone.
      if (items[i] !== undefined || i in list) ids[i] = idOf(items[i]);
    }
    const firstNew = this.#table.length;
    this.#log.record(() => {
      for (let slot = firstNew; slot < this.#table.length; slot++) this.#table.release(slot);
    });
    const rows = new Rows(this.#log, this.#table, this.#slotsFor(ids), ids, items);
    for (let slot = 0; slot < this.#rowOfSlot.length; slot++) {
      const isGone = this.#rowOf(slot) !== NO_ROW && rows.#rowOf(slot) === NO_ROW;
      if (isGone) this.#table.release(slot);
    }
    return rows;
  }

  /** A copy without the tombstones and their slots, given every other row. */
  compacted(living: readonly number[]): Rows<T, Id> {
    const slots = new Array<number>(living.length);
    const successors = renumbering(living, this.length);
    let count = 0;
    for (let slot = 0; slot < this.#table.length; slot++) {
      if (this.#rowOf(slot) === NO_ROW) continue;
      slots[successors[this.#rowOf(slot)]] = count;
      count++;
    }
    const table = this.#table.filter((slot) => this.#rowOf(slot) !== NO_ROW);
    return new Rows(this.#log, table, slots, this.#ids.pick(living), this.#items.pick(living));
  }

  /** A new list mostly repeats the order of the last, so the row after the previous match is tried before any hashing. */
  #slotsFor(ids: readonly Id[]): number[] {
    const slots = new Array<number>(ids.length);
    let guess = 0;
    for (let i = 0; i < ids.length; i++) {
      // An object may have been changed in place, so only its contents can tell.
      const isGuessed = guess < this.length && typeof ids[i] !== 'object' && ids[i] === this.idAt(guess);
      slots[i] = isGuessed ? this.#slots[guess] : this.slotFor(ids[i]);
      const row = this.#rowOf(slots[i]);
      if (row !== NO_ROW) guess = row + 1;
    }
    return slots;
  }

  #rowOf(slot: number): number {
    return this.#rowOfSlot[slot] ?? NO_ROW;
  }

  #release(slot: number): void {
    this.#rowOfSlot[slot] = NO_ROW;
    this.#table.release(slot);
  }
}

/** By old row, its index among the living, or {@link NO_ROW}. */
export function renumbering(living: readonly number[], length: number): Int32Array {
  const successors = new Int32Array(length).fill(NO_ROW);
  for (let i = 0; i < living.length; i++) successors[living[i]] = i;
  return successors;
}

/** `successorOf` gives a row's new number, or {@link NO_ROW} if it is gone. */
export function renumberRows(rows: readonly number[], successorOf: (row: number) => number): number[] {
  return rows.map(successorOf).filter((row) => row !== NO_ROW);
}
