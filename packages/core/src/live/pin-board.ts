import { fromEnd, placeSlots } from '../order/place-slots.js';

export interface Pin<T> {
  row: T;
  /** The index asked for. */
  readonly index: number;
  readonly serial: number;
  /** Its number among the pins, in list order. */
  rank: number;
}

/** Longer than any list, so that in a list this long the pins at the two ends never meet. */
const ENDLESS = 2 ** 40;

/**
 * The pinned rows of a list, and where they stand. Pins are laid out from both ends of an endless list,
 * which holds for every length at which the two groups stay apart. So a row that comes or goes costs
 * nothing here, unless pins counted from one end run into pins counted from the other.
 */
export class PinBoard<T> {
  readonly #pins: Pin<T>[] = [];
  #serial = 0;
  /** By rank. Negative places count from the end. */
  #places: number[] = [];
  #length = 0;
  // The lengths of list for which `#places` holds.
  #shortest = 0;
  #longest = Infinity;

  get size(): number {
    return this.#pins.length;
  }

  /** Of two pins that ask for one index, the lower serial gets it. */
  add(row: T, index: number, serial = this.#serial++): Pin<T> {
    const pin = { row, index, serial, rank: this.size };
    this.#pins.push(pin);
    this.#longest = -1;
    return pin;
  }

  remove(pin: Pin<T>): void {
    this.#pins.splice(this.#pins.indexOf(pin), 1);
    this.#longest = -1;
  }

  /** Places the pins in a list of this length. The methods below answer for it. */
  layOut(length: number): this {
    this.#length = length;
    if (length >= this.#shortest && length <= this.#longest) return this;
    const places = this.#place(ENDLESS).map((place) => (place < ENDLESS / 2 ? place : place - ENDLESS));
    const heads = places.filter((place) => place >= 0).length;
    this.#shortest = heads === this.size ? 0 : (places[heads - 1] ?? -1) + 1 - places[heads];
    this.#longest = Infinity;
    if (length >= this.#shortest && this.#pins.every(({ index }) => Math.abs(index) < ENDLESS / 4))
      this.#places = places;
    else this.#places = this.#place((this.#shortest = this.#longest = length));
    return this;
  }

  rowAt(rank: number): T {
    return this.#pins[rank].row;
  }

  indexAt(rank: number): number {
    return Math.min(fromEnd(this.#places[rank], this.#length), this.#length - this.size + rank);
  }

  /** How many pins stand before this index of the list. */
  beforeIndex(index: number): number {
    return this.#count((rank) => this.indexAt(rank) < index);
  }

  /** How many pins stand before the row that has this many unpinned rows before it. */
  beforeUnpinned(count: number): number {
    return this.#count((rank) => this.indexAt(rank) - rank <= count);
  }

  #place(length: number): number[] {
    const pins = this.#pins.sort(
      (a, b) => fromEnd(a.index, length) - fromEnd(b.index, length) || a.serial - b.serial,
    );
    pins.forEach((pin, rank) => (pin.rank = rank));
    return placeSlots(
      pins.map(({ index }) => fromEnd(index, length)),
      length,
    );
  }

  /** The number of ranks that pass a test which the lower ones pass. */
  #count(passes: (rank: number) => boolean): number {
    let low = 0;
    for (let high = this.size; low < high;) {
      const middle = (low + high) >> 1;
      if (passes(middle)) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
