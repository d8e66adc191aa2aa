import { fromEnd } from '../order/place-slots.js';
import { PinBoard } from './pin-board.js';
import type { Pin } from './pin.js';
import type { Filter, RowComparison, RowList } from './row-list.js';
import type { UndoLog } from './undo-log.js';

/**
 * Where the rows of a table stand. A row is either pinned or loose, and the loose rows that pass the filter fill
 * the places between the pins. Hidden rows are kept in order too, so that a new filter needs no sort.
 */
export class Layout {
  readonly #filter: Filter | undefined;
  readonly #loose: RowList;
  readonly #pins: PinBoard;
  /**
   * The loose rows that pass. Without a filter, this is the same list as `#loose`. If the filter knows how many pass,
   * it is not made for the first page, which a scan finds sooner: a brush moves on before anything else is asked.
   */
  #sifted: RowList | undefined;
  /** Until then: the length that it will have, and whether that one scan is spent. */
  readonly #siftedSize: number;
  #isScanned = false;

  constructor(log: UndoLog, loose: RowList, pins: readonly Pin[], filter: Filter | undefined) {
    this.#filter = filter;
    this.#loose = loose;
    this.#pins = new PinBoard(log, pins, (row) => this.#isShown(row));
    this.#siftedSize =
      filter?.passCount === undefined ? this.#shown.size : filter.passCount - this.#pins.size;
  }

  /** The number of rows that are shown. */
  get size(): number {
    return (this.#sifted?.size ?? this.#siftedSize) + this.#pins.size;
  }

  /** The loose rows in order, hidden ones too. */
  get loose(): RowList {
    return this.#loose;
  }

  /** The rows that are shown, in order, if no pin is among them. */
  get plain(): RowList | undefined {
    return this.#pins.size === 0 ? this.#shown : undefined;
  }

  get pins(): Pin[] {
    return this.#pins.toArray();
  }

  pinOf(row: number): Pin | undefined {
    return this.#pins.get(row);
  }

  /** Where a row stands, or -1 if it is hidden, or if a `compare` asks while the row is on its way. */
  indexOf(row: number): number {
    const pin = this.#pins.get(row);
    if (pin) return this.#pins.placeOf(pin, this.size)?.index ?? -1;
    return this.#shown.has(row) ? this.#indexOfLoose(row) : -1;
  }

  /** The rows from `start` up to `end`, both within the list. */
  slice(start: number, end: number): number[] {
    if (this.#pins.size === 0 || end <= start) return this.#sliceShown(start, end);
    const rows = new Array<number>(end - start);
    let gaps = rows.length;
    const pinsBefore = this.#pins.visit(start, end, this.size, ({ row }, index) => {
      rows[index - start] = row;
      gaps--;
    });
    const offset = start - pinsBefore;
    if (gaps === rows.length) return this.#sliceShown(offset, offset + gaps);
    const loose = gaps > 0 ? this.#sliceShown(offset, offset + gaps) : [];
    for (let i = 0, next = 0; next < loose.length; i++) {
      if (rows[i] !== undefined) continue;
      rows[i] = loose[next];
      next++;
    }
    return rows;
  }

  /** Finds the rows that pass, if that was put off. Call it before the filter's verdict on any row changes. */
  sift(): RowList {
    this.#sifted ??= this.#filter ? this.#loose.filtered(this.#filter) : this.#loose;
    return this.#sifted;
  }

  /**
   * Moves rows, new or old, to where they sort. All are taken out before any is put back, so that `compare`
   * never meets one that was changed in place and has yet to move.
   */
  move(rows: readonly number[], compare: RowComparison): void {
    for (const row of rows) this.#removeLoose(row);
    for (const row of rows) {
      const isPinned = this.#refreshPin(row);
      // A row may be in the list twice.
      if (!isPinned && !this.#loose.has(row)) this.#insertLoose(row, compare);
    }
  }

  /** As {@link move}, for one row. */
  moveOne(row: number, compare: RowComparison): void {
    if (this.#refreshPin(row)) return;
    this.#removeLoose(row);
    this.#insertLoose(row, compare);
  }

  /** Shows or hides a row where it stands. A new row goes last. */
  refilterInPlace(row: number): void {
    if (this.#refreshPin(row)) return;
    if (!this.#loose.has(row)) this.#loose.insertAt(this.#loose.size, row);
    if (this.#isShown(row)) this.#reveal(row);
    else this.#shown.remove(row);
  }

  remove(row: number): void {
    this.#removeLoose(row);
    this.#pins.remove(row);
  }

  pin(pin: Pin): void {
    this.remove(pin.row);
    this.#pins.add(pin, this.#isShown(pin.row));
  }

  /** Pins a row where it stands or, if it is hidden, where it would. A hidden pin is left as it is. */
  pinInPlace(row: number, serial: number): void {
    const old = this.#pins.get(row);
    if (!old) {
      // A hidden row is shown only to find its index.
      this.#reveal(row);
      this.pin({ row, index: this.#indexOfLoose(row), serial });
    } else if (this.#isShown(row)) {
      const index = this.indexOf(row);
      // With a new serial it could lose a tie that it had won.
      this.pin({ row, index, serial: old.serial });
      // Among pins that run into each other, only its old index may hold it there.
      if (this.indexOf(row) !== index) this.pin(old);
    }
  }

  /**
   * Makes a pinned row loose where it stands. One that is hidden stands nowhere, and goes last. Returns the rows
   * whose pins had to be held, so that none of them takes its place.
   */
  unpinInPlace(pin: Pin): number[] {
    const { row } = pin;
    const place = this.#pins.placeOf(pin, this.size);
    this.#pins.remove(row);
    if (!place) {
      this.refilterInPlace(row);
      return [];
    }
    const offset = place.index - place.rank;
    const [next] = this.#shown.slice(offset, offset + 1);
    if (next !== undefined) this.#loose.insertAt(this.#loose.indexOf(next), row);
    this.refilterInPlace(row);
    if (this.indexOf(row) === place.index) return [];
    // Only with the pin back do the others stand where they stood.
    this.pin(pin);
    const held = this.#holdDisplacedPins();
    this.unpinInPlace(this.#pins.get(row) as Pin);
    return held;
  }

  /** Makes each pin that others have pushed aside ask for the index that it has, until the thaw. Returns their rows. */
  #holdDisplacedPins(): number[] {
    const { size } = this;
    const held: Pin[] = [];
    this.#pins.visit(0, size, size, (pin, index) => {
      const asked = fromEnd(pin.index, size);
      if (asked === index) return;
      const keepsToEnd = pin.index < 0 || asked > index;
      held.push({ ...pin, index: keepsToEnd ? index - size : index, afterThaw: pin.afterThaw ?? pin.index });
    });
    for (const pin of held) this.pin(pin);
    return held.map(({ row }) => row);
  }

  get #shown(): RowList {
    return this.#sifted ?? this.sift();
  }

  #sliceShown(start: number, end: number): number[] {
    if (this.#sifted || this.#isScanned || !this.#filter) return this.#shown.slice(start, end);
    this.#isScanned = true;
    return this.#loose.slicePassing(this.#filter, start, Math.min(end, this.#siftedSize));
  }

  #isShown(row: number): boolean {
    return !this.#filter || this.#filter.passes(row);
  }

  #indexOfLoose(row: number): number {
    const offset = this.#shown.indexOf(row);
    return offset + this.#pins.countBefore(offset, this.size);
  }

  /** Shows a loose row. This compares no keys, so it holds when the rows are out of order. */
  #reveal(row: number): void {
    if (this.#shown.has(row)) return;
    this.#shown.insertSorted(row, (a, b) => this.#loose.indexOf(a) - this.#loose.indexOf(b));
  }

  #insertLoose(row: number, compare: RowComparison): void {
    this.#loose.insertSorted(row, compare);
    // Without a filter, `#shown` is `#loose` itself.
    if (this.#filter?.passes(row)) this.#shown.insertSorted(row, compare);
  }

  #removeLoose(row: number): void {
    if (this.#filter) this.#shown.remove(row);
    this.#loose.remove(row);
  }

  /** Shows or hides a row's pin, as the filter says. Returns whether it has one. */
  #refreshPin(row: number): boolean {
    const pin = this.#pins.get(row);
    if (pin && this.#filter) this.pin(pin);
    return pin !== undefined;
  }
}
