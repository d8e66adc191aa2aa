// The engine of a live list. `Rows` numbers the items in source order, and all else that is known of an item is
// kept by that number, in columns: its sort keys in `RowOrder`, and whether it passes in `RowFilter`. `Layout`
// knows where each row stands. A table with facets also has a `Sieve`, which it tells of every change.
//
// A change to a few rows edits those parts, at O(log n) a row. A change to the whole list builds new ones and swaps
// them in. Either way it is recorded in an undo log, since a user's callback may throw at any step.
// Every callback but `compare` runs before the first edit, so one that reads the table finds it as it was.

import type { Criterion } from '../order/criteria.js';
import { KeyTable } from '../sameness/key-table.js';
import { Layout } from './layout.js';
import { released, renumberPins, rowsOf, type Pin } from './pin.js';
import { Ranker } from './ranker.js';
import { read, truncate, write, type Contents } from './reading.js';
import { RowFilter, type Test } from './row-filter.js';
import { RowList } from './row-list.js';
import { RowOrder } from './row-order.js';
import { NO_ROW, renumbering, renumberRows, Rows } from './rows.js';
import type { Sieve } from './sieve.js';
import { RESORT_ROWS, RESORT_SHARE } from './thresholds.js';
import type { UndoLog } from './undo-log.js';
import type { ViewPolicy } from './view-policy.js';

interface State<T, Id> extends Contents<T, Id> {
  readonly layout: Layout;
  /** Only while frozen: the rows that may not stand where they sort. One too many does no harm, so none is undone. */
  readonly strays: Set<number> | undefined;
  /** Where the rows would stand with no pins and no freeze. It is made when a rank first needs it, and then kept up. */
  readonly ranking: Layout | undefined;
}

/** Its arguments are checked by the caller, which makes each change inside the log's `atomically`. */
export class Table<T, Id> {
  readonly #log: UndoLog;
  readonly #policy: ViewPolicy<T, Id>;
  readonly #sieve: Sieve<T> | undefined;
  readonly #ranker: Ranker;
  #state: State<T, Id>;
  #pinSerial = 0;

  constructor(log: UndoLog, policy: ViewPolicy<T, Id>, sieve?: Sieve<T>) {
    this.#log = log;
    this.#policy = policy;
    this.#sieve = sieve;
    this.#ranker = new Ranker(policy.caller);
    const rows = new Rows<T, Id>(log, new KeyTable(policy.rules));
    const contents = { rows, order: RowOrder.of(log, policy.criteria, rows), filter: undefined };
    this.#state = {
      ...contents,
      layout: this.#layOut(contents, [], []),
      strays: undefined,
      ranking: undefined,
    };
  }

  get size(): number {
    return this.#state.layout.size;
  }

  get(id: Id): T | undefined {
    const row = this.#state.rows.find(id);
    return row === NO_ROW ? undefined : this.#state.rows.itemAt(row);
  }

  rankOf(id: Id): number | undefined {
    const { rows, order, layout } = this.#state;
    const row = rows.find(id);
    if (row === NO_ROW || layout.indexOf(row) < 0) return undefined;
    return this.#ranker.ranks(order, this.#sortedRows(), [row])[0];
  }

  ranks(start: number, end: number): number[] {
    const { order, layout } = this.#state;
    const sorted = this.#sortedRows();
    const first = sorted === layout.plain ? start : undefined;
    return this.#ranker.ranks(order, sorted, layout.slice(start, end), first);
  }

  indexOf(id: Id): number {
    const row = this.#state.rows.find(id);
    return row === NO_ROW ? -1 : this.#state.layout.indexOf(row);
  }

  items(start: number, end: number): T[] {
    const { rows, layout } = this.#state;
    return layout.slice(start, end).map((row) => rows.itemAt(row));
  }

  ids(start: number, end: number): Id[] {
    const { rows, layout } = this.#state;
    return layout.slice(start, end).map((row) => rows.idAt(row));
  }

  upsert(item: T): void {
    const before = this.#state;
    const reading = read(before, this.#sieve, this.#policy.readId(item), item);
    const state = this.#readyToWrite(before);
    const slot = state.rows.slotFor(reading.id);
    if (state.rows.isVacant(slot)) this.#recordLength(state);
    this.#placeOne(write(state, slot, reading));
  }

  upsertAll(items: readonly T[]): void {
    if (items.length === 1) return this.upsert(items[0]);
    const before = this.#state;
    // Into an empty table, this comes to the same, and grows no array bit by bit.
    if (before.rows.length === 0) return this.replace(items);
    const readings = items.map((item) => read(before, this.#sieve, this.#policy.readId(item), item));
    const state = this.#readyToWrite(before);
    const slots = readings.map(({ id }) => state.rows.slotFor(id));
    this.#recordLength(state);
    this.#place(readings.map((reading, i) => write(state, slots[i], reading)));
  }

  remove(id: Id): boolean {
    const { rows, order, layout, ranking } = this.#state;
    const row = rows.find(id);
    if (row === NO_ROW) return false;
    layout.remove(row);
    ranking?.remove(row);
    this.#sieve?.delete(row);
    order.delete(row);
    rows.delete(row);
    if (rows.isSparse) this.#compact();
    return true;
  }

  replace(items: readonly T[]): void {
    const old = this.#state;
    const rows = old.rows.replaced(items, (item) => this.#policy.readId(item));
    const order = RowOrder.of(this.#log, old.order.criteria, rows);
    const contents = { rows, order, filter: old.filter && RowFilter.of(this.#log, old.filter.test, rows) };
    const successorOf = (row: number): number => rows.successorOf(old.rows, row);
    const pins = renumberPins(old.layout.pins, successorOf);
    const standing = old.strays && renumberRows(old.layout.loose.toArray(), successorOf);
    const loose = standing
      ? [...standing, ...rows.list([...standing, ...rowsOf(pins)])]
      : order.sort(rows.list(rowsOf(pins)));
    const strays = old.strays && new Set([...loose, ...rowsOf(pins)]);
    // After the sort, since a `compare` may read the old layout, which asks the sieve.
    this.#sieve?.load(rows, contents.filter);
    this.#change({ ...contents, layout: this.#layOut(contents, loose, pins), strays, ranking: undefined });
    if (rows.isSparse) this.#compact();
  }

  pin(id: Id, index: number | undefined): boolean {
    const { rows, layout } = this.#state;
    const row = rows.find(id);
    if (row === NO_ROW) return false;
    this.#pinSerial++;
    if (index === undefined) layout.pinInPlace(row, this.#pinSerial);
    else layout.pin({ row, index, serial: this.#pinSerial });
    return true;
  }

  unpin(id: Id): boolean {
    const { rows, layout, strays } = this.#state;
    const pin = layout.pinOf(rows.find(id));
    if (!pin) return false;
    if (strays) {
      for (const held of layout.unpinInPlace(pin)) strays.add(held);
      strays.add(pin.row);
    } else {
      layout.remove(pin.row);
      this.#settle([pin.row]);
    }
    return true;
  }

  sort(criteria: readonly Criterion<T>[]): void {
    const { rows, filter, layout, strays } = this.#state;
    const order = RowOrder.of(this.#log, criteria, rows);
    const sorted = this.#sortOut({ rows, order, filter }, layout.pins.map(released));
    this.#change({ order, layout: sorted, strays: strays && new Set(), ranking: undefined });
  }

  filter(test: Test<T> | undefined): void {
    const { rows } = this.#state;
    const filter = test && RowFilter.of(this.#log, test, rows);
    this.#sieve?.refilter(filter);
    this.#change({ filter });
    this.sift();
  }

  /** Shows the rows that pass now, after a change to the filter or the sieve. */
  sift(): void {
    const { filter, layout, ranking } = this.#state;
    const sifted = ({ loose, pins }: Layout): Layout => this.#newLayout(loose, pins, filter);
    this.#change({ layout: sifted(layout), ranking: ranking && sifted(ranking) });
  }

  freeze(): void {
    if (!this.#state.strays) this.#change({ strays: new Set() });
  }

  thaw(): void {
    const { rows, layout, strays } = this.#state;
    if (!strays) return;
    for (const row of strays) {
      const pin = layout.pinOf(row);
      if (pin?.afterThaw !== undefined) layout.pin(released(pin));
    }
    this.#change({ strays: undefined });
    this.#settle([...strays].filter((row) => rows.has(row)));
  }

  /** The state to write to, given the one that was read under. */
  #readyToWrite(before: Contents<T, Id>): State<T, Id> {
    const { order, filter, layout, ranking } = this.#state;
    if (order.criteria !== before.order.criteria || filter?.test !== before.filter?.test) {
      throw new Error(
        `${this.#policy.caller}: a callback sorted or filtered its own list; do that after the upsert.`,
      );
    }
    layout.sift();
    ranking?.sift();
    return this.#state;
  }

  /** Lets the rows that are added from now on be taken back. */
  #recordLength({ rows, order }: Contents<T, Id>): void {
    this.#log.record(truncate, rows, order, rows.length);
  }

  /** Puts upserted rows where they belong. */
  #place(changed: readonly number[]): void {
    const { order, layout, strays, ranking } = this.#state;
    if (ranking && areMany(changed, ranking)) this.#change({ ranking: undefined });
    else ranking?.move(changed, order.compare);
    if (!strays) return this.#settle(changed);
    for (const row of changed) {
      layout.refilterInPlace(row);
      strays.add(row);
    }
  }

  /** Likewise for one row, which seldom needs a list around it. */
  #placeOne(row: number): void {
    const { order, layout, strays, ranking } = this.#state;
    if (ranking || strays) this.#place([row]);
    else layout.moveOne(row, order.compare);
  }

  /** Puts rows where they sort. */
  #settle(changed: readonly number[]): void {
    const { order, layout } = this.#state;
    if (areMany(changed, layout)) this.#change({ layout: this.#sortOut(this.#state, layout.pins) });
    else layout.move(changed, order.compare);
  }

  /** The rows that are shown, where they sort. */
  #sortedRows(): RowList {
    const { layout, strays, ranking } = this.#state;
    const sorted = (strays?.size ? undefined : layout.plain) ?? ranking?.plain;
    if (sorted) return sorted;
    const made = this.#ranker.comparing(() => this.#sortOut(this.#state, []));
    this.#log.atomically(() => this.#change({ ranking: made }));
    return made.plain as RowList;
  }

  /** Numbers the rows afresh, without the tombstones. That is O(1) amortised for each removal. */
  #compact(): void {
    const { rows, order, filter, layout, strays, ranking } = this.#state;
    const living = [...rows.list()];
    const successors = renumbering(living, rows.length);
    const successorOf = (row: number): number => successors[row];
    const contents = {
      rows: rows.compacted(living),
      order: order.pick(this.#log, living),
      filter: filter?.pick(living),
    };
    this.#sieve?.pick(living);
    const loose = renumberRows(layout.loose.toArray(), successorOf);
    this.#change({
      ...contents,
      layout: this.#layOut(contents, loose, renumberPins(layout.pins, successorOf)),
      strays: strays && new Set(renumberRows([...strays], successorOf)),
      ranking: ranking && this.#layOut(contents, renumberRows(ranking.loose.toArray(), successorOf), []),
    });
  }

  #sortOut(contents: Contents<T, Id>, pins: readonly Pin[]): Layout {
    return this.#layOut(contents, contents.order.sort(contents.rows.list(rowsOf(pins))), pins);
  }

  #layOut({ rows, filter }: Contents<T, Id>, loose: ArrayLike<number>, pins: readonly Pin[]): Layout {
    return this.#newLayout(new RowList(this.#log, loose, rows.length), pins, filter);
  }

  #newLayout(loose: RowList, pins: readonly Pin[], filter: RowFilter<T> | undefined): Layout {
    return new Layout(this.#log, loose, pins, this.#sieve?.isSelecting ? this.#sieve : filter);
  }

  #change(parts: Partial<State<T, Id>>): void {
    const old = this.#state;
    this.#log.record(() => {
      this.#state = old;
    });
    this.#state = { ...old, ...parts };
  }
}

/** Whether so many rows have changed that a sort is quicker than moving each. */
function areMany(changed: readonly number[], layout: Layout): boolean {
  return changed.length > RESORT_ROWS && changed.length > RESORT_SHARE * layout.loose.size;
}
