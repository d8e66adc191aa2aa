import { hashWords } from './hash-words.js';

/** An address is the number of a page, above an offset of this many bits. */
const PAGE_BITS = 14;
const PAGE_WORDS = 1 << PAGE_BITS;

/** Addresses get at least this many bits more than they need, so that the pages can grow fourfold between rehashes. */
const SPARE_ADDRESS_BITS = 2;

const FIRST_SLOTS = 16;
const FIRST_PAGE_WORDS = 16;
const MAX_LOAD = 3 / 4;

/** With fewer slots than this, memory is cheap, and growing fourfold saves most of the rehashing. */
const FAST_GROWTH_SLOTS = 2 ** 20;

const NO_PAGE = /* @__PURE__ */ new Int32Array();

/**
 * A hash table from codes to ids, with linear probing. It lies in typed arrays, which have no limit of 2^24 entries
 * and nothing for the collector to trace.
 *
 * Records are appended to pages, so growing copies none. A record is `id + 1`, then the code. Where the length of the
 * codes changes, the new length stands before the record, negated. Zero ends a page.
 *
 * A slot holds the address of a code in its low bits, or 0 if it is empty. Its other bits hold the top of the hash,
 * which spares most probes a visit to the record.
 */
export class CodeIndex {
  /** While no instance lives, a full collection discards the class's compiled code. */
  static readonly keptAlive: unknown = new this();

  #size = 0;
  #slots: Int32Array;
  #addressMask = addressMask(0);
  readonly #pages: Int32Array[] = [];
  /** Pages of full size that a former index has done with. */
  #spares: Int32Array[] = [];
  #page: Int32Array = NO_PAGE;
  #pageEnd = 0;
  #codeLength = 0;

  /** Has slots for this many codes from the start. */
  constructor(expected = 0) {
    this.#slots = new Int32Array(slotsFor(expected));
  }

  /**
   * The id of the code in the first `length` words, unless it has none or one below `floor`. Then `id`, which is
   * stored unless it is -1.
   */
  claim(words: Int32Array, length: number, id: number, floor: number): number {
    const hash = hashWords(words, 0, length);
    const slots = this.#slots;
    const mask = this.#addressMask;
    const last = slots.length - 1;
    let i = hash & last;
    for (; slots[i] !== 0; i = (i + 1) & last) {
      if ((slots[i] & ~mask) !== (hash & ~mask)) continue;
      const address = slots[i] & mask;
      const page = this.#pages[address >>> PAGE_BITS];
      const start = address & (PAGE_WORDS - 1);
      if (!matches(words, length, page, start)) continue;
      if (idAt(page, start) < floor) page[start - 1] = id + 1;
      return idAt(page, start);
    }
    if (id < 0) return id;
    const address = this.#append(id, words, 0, length);
    const isOutgrown = this.#size > MAX_LOAD * slots.length || (address & ~mask) !== 0;
    if (isOutgrown) this.#rehash();
    else slots[i] = (hash & ~mask) | address;
    return id;
  }

  /**
   * A copy in which id `i` is `ids[i]`, or absent where that is -1. With `recycles`, it takes over the memory of this
   * index, which must not be used again. So a steady stream allocates none.
   */
  renumber(ids: Int32Array, recycles: boolean): CodeIndex {
    const copy = new CodeIndex();
    if (recycles) {
      copy.#slots = this.#slots;
      copy.#spares = this.#spares;
    }
    let length = 0;
    for (const page of this.#pages) {
      length = eachRecord(page, length, (start, own) => {
        const id = ids[idAt(page, start)];
        if (id >= 0) copy.#append(id, page, start, own);
      });
      if (recycles && page.length === PAGE_WORDS) copy.#spares.push(page);
    }
    // The table will about double before it is next compacted.
    copy.#spares.splice(copy.#pages.length + 1);
    copy.#rehash();
    return copy;
  }

  /** Returns the address of the new code. */
  #append(id: number, words: Int32Array, start: number, length: number): number {
    const mostWords = length + 2;
    if (this.#pageEnd + mostWords > this.#page.length) this.#addPage(mostWords);
    const page = this.#page;
    let at = this.#pageEnd;
    if (length !== this.#codeLength) {
      this.#codeLength = length;
      page[at] = -length;
      at++;
    }
    page[at] = id + 1;
    at++;
    for (let i = 0; i < length; i++) page[at + i] = words[start + i];
    this.#pageEnd = at + length;
    this.#size++;
    return ((this.#pages.length - 1) << PAGE_BITS) + at;
  }

  /** Pages double up to their full size. A longer code gets one to itself. */
  #addPage(needed: number): void {
    const usual = Math.min(2 * this.#page.length, PAGE_WORDS);
    const spare = needed <= PAGE_WORDS ? this.#spares.pop() : undefined;
    this.#page = spare?.fill(0) ?? new Int32Array(Math.max(needed, usual, FIRST_PAGE_WORDS));
    this.#pages.push(this.#page);
    this.#pageEnd = 0;
  }

  #rehash(): void {
    const count = slotsFor(this.#size);
    const slots = count === this.#slots.length ? this.#slots.fill(0) : new Int32Array(count);
    const mask = addressMask(this.#pages.length);
    const last = count - 1;
    let length = 0;
    this.#pages.forEach((page, number) => {
      length = eachRecord(page, length, (start, own) => {
        const hash = hashWords(page, start, own);
        let i = hash & last;
        while (slots[i] !== 0) i = (i + 1) & last;
        slots[i] = (hash & ~mask) | (number << PAGE_BITS) | start;
      });
    });
    this.#slots = slots;
    this.#addressMask = mask;
  }
}

/** Visits a page's codes. `length` is that of the last code before the page; returns that of the last one in it. */
function eachRecord(
  page: Int32Array,
  length: number,
  visit: (start: number, length: number) => void,
): number {
  let at = 0;
  while (at < page.length && page[at] !== 0) {
    if (page[at] < 0) {
      length = -page[at];
      at++;
    }
    visit(at + 1, length);
    at += 1 + length;
  }
  return length;
}

/** The stored code's length need not be known, since no code is a prefix of another. */
function matches(words: Int32Array, length: number, page: Int32Array, start: number): boolean {
  for (let i = 0; i < length; i++) if (words[i] !== page[start + i]) return false;
  return true;
}

function idAt(page: Int32Array, start: number): number {
  return page[start - 1] - 1;
}

/** A power of two that is more than twice the number of records. */
function slotsFor(records: number): number {
  let slots = FIRST_SLOTS;
  while (slots <= 2 * records) slots *= slots < FAST_GROWTH_SLOTS ? 4 : 2;
  return slots;
}

function addressMask(pages: number): number {
  const pageBits = 32 - Math.clz32(pages);
  const bits = pageBits + PAGE_BITS + SPARE_ADDRESS_BITS;
  return bits >= 32 ? -1 : ~(-1 << bits);
}
