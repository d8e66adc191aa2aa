import type { Code } from './code.js';
import { hashWords } from './hashing.js';

const PAGE_BITS = 14;
const PAGE_WORDS = 1 << PAGE_BITS;

/**
 * A hash table from codes to ids, in typed arrays, which have no limit of 2^24 and nothing to trace.
 *
 * A record is an id, plus one, and a code. Records are appended to pages, so growing copies none; a negative
 * word among them gives the length of the codes that follow it. A slot holds the address of a code in its low
 * bits. The rest hold the top of the hash, which spares most probes a visit to the record.
 */
export class CodeIndex {
  #size = 0;
  #slots = new Int32Array(16);
  #addressMask = 0xffff;
  readonly #pages: Int32Array[] = [];
  #page = new Int32Array();
  #pageEnd = 0;
  #codeLength = 0;

  /** The code's id, unless it has none or one below `floor`. Then `id`, which is stored unless it is -1. */
  claim(code: Code, id: number, floor: number): number {
    const { words, length } = code;
    const hash = hashWords(words, 0, length);
    const slots = this.#slots;
    const addressMask = this.#addressMask;
    let i = hash & (slots.length - 1);
    for (; slots[i] !== 0; i = (i + 1) & (slots.length - 1)) {
      if ((slots[i] ^ hash) & ~addressMask) continue;
      const address = slots[i] & addressMask;
      const page = this.#pages[address >>> PAGE_BITS];
      const at = address & (PAGE_WORDS - 1);
      if (!code.matches(page, at)) continue;
      if (page[at - 1] <= floor) page[at - 1] = id + 1;
      return page[at - 1] - 1;
    }
    if (id < 0) return id;
    const address = this.#append(id, words, 0, length);
    if (4 * this.#size > 3 * slots.length || address & ~addressMask) this.#rehash();
    else slots[i] = (hash & ~addressMask) | address;
    return id;
  }

  /** A copy in which id `i` is `ids[i]`, or absent where that is -1. */
  renumber(ids: ArrayLike<number>): CodeIndex {
    const copy = new CodeIndex();
    this.#each((page, start, length) => {
      const id = ids[page[start - 1] - 1];
      if (id >= 0) copy.#append(id, page, start, length);
    });
    copy.#rehash();
    return copy;
  }

  /** Returns the address of the new code. */
  #append(id: number, words: Int32Array, start: number, length: number): number {
    const size = 2 + length;
    if (this.#pageEnd + size > this.#page.length) {
      this.#pages.push(
        (this.#page = new Int32Array(Math.max(size, Math.min(2 * this.#page.length, PAGE_WORDS)))),
      );
      this.#pageEnd = 0;
    }
    const page = this.#page;
    let at = this.#pageEnd;
    if (length !== this.#codeLength) page[at++] = -(this.#codeLength = length);
    page[at++] = id + 1;
    for (let i = 0; i < length; i++) page[at + i] = words[start + i];
    this.#pageEnd = at + length;
    this.#size++;
    return ((this.#pages.length - 1) << PAGE_BITS) + at;
  }

  #rehash(): void {
    // Room for twice the records. While that is little memory, growing fourfold saves most of the rehashing.
    const bits = 33 - Math.clz32(this.#size | 4);
    const slots = (this.#slots = new Int32Array(2 ** (bits < 20 ? bits + (bits & 1) : bits)));
    const addressMask = (this.#addressMask =
      (-1 >>> Math.max(0, Math.clz32(this.#pages.length) - PAGE_BITS - 2)) | 0);
    this.#each((page, start, length, address) => {
      const hash = hashWords(page, start, length);
      let i = hash & (slots.length - 1);
      while (slots[i] !== 0) i = (i + 1) & (slots.length - 1);
      slots[i] = (hash & ~addressMask) | address;
    });
  }

  #each(visit: (page: Int32Array, start: number, length: number, address: number) => void): void {
    let length = 0;
    this.#pages.forEach((page, number) => {
      for (let at = 0; at < page.length && page[at] !== 0; at += length) {
        if (page[at] < 0) length = -page[at++];
        visit(page, ++at, length, (number << PAGE_BITS) + at);
      }
    });
  }
}
