import { lengthOf, unitAt } from '../arguments/text.js';
import { BITS, BITS_PER_WORD, BYTES, FLOAT, integerToken, STRING } from './tokens.js';

/** A growing buffer that holds one code. */
export class Code {
  /** The same memory as `bytes`: codes are hashed, compared and stored four bytes at a time. */
  words = new Int32Array(64);
  bytes = new Uint8Array(this.words.buffer);
  #view = new DataView(this.words.buffer);
  /** In bytes. */
  end = 0;
  /** In words, as of the last `seal`. */
  length = 0;

  token(token: number): void {
    this.#reserve(5);
    this.end = writeToken(this.bytes, this.end, token);
  }

  /**
   * Writes the integers that a list begins with, and counts them. With `packsBits`, leading zeros and ones
   * take a bit each.
   */
  integers(packsBits: boolean, ...members: unknown[]): number {
    // Rows of numbers are common. They come spread because V8 has six layouts for arrays, and a loop that has
    // met several is slow on all of them.
    const { length } = members;
    this.#reserve(5 * length);
    const { bytes } = this;
    let { end } = this;
    let written = 0;
    for (let i = 0, word = BITS; packsBits && i < length;) {
      const member = members[i++];
      if (typeof member !== 'number' || (member & 1) !== member) break;
      word = (word << 1) | member;
      if (i - written < BITS_PER_WORD) continue;
      this.#view.setInt32(end, word);
      end += 4;
      written = i;
      word = BITS;
    }
    for (; written < length; written++) {
      const member = members[written];
      const token = typeof member === 'number' ? integerToken(member) : 0;
      if (token === 0) break;
      end = writeToken(bytes, end, token);
    }
    this.end = end;
    return written;
  }

  float(value: number): void {
    this.token(FLOAT);
    this.#reserve(8);
    this.#view.setFloat64(this.end, value);
    this.end += 8;
  }

  text(text: string): void {
    const length = lengthOf(text);
    this.token(STRING);
    this.token(length);
    this.#reserve(3 * length);
    const { bytes } = this;
    let { end } = this;
    for (let i = 0; i < length; i++) end = writeToken(bytes, end, unitAt(text, i));
    this.end = end;
  }

  raw(bytes: Uint8Array): void {
    this.token(BYTES);
    this.token(bytes.length);
    this.append(bytes);
  }

  append(bytes: Uint8Array): void {
    this.#reserve(bytes.length);
    this.bytes.set(bytes, this.end);
    this.end += bytes.length;
  }

  /** Sorts the last codes written, which begin at `starts`. With `distinct`, drops repeats. */
  sort(starts: number[], distinct: boolean): void {
    const order = starts.map((_, i) => i);
    const size = this.end - starts[0];
    starts.push(this.end);
    this.#reserve(size);
    const { bytes } = this;
    // No code is a prefix of another, so two that agree to the end of one are equal.
    const compare = (a: number, b: number): number => {
      for (let i = starts[a], j = starts[b]; i < starts[a + 1]; i++, j++) {
        if (bytes[i] !== bytes[j]) return bytes[i] - bytes[j];
      }
      return 0;
    };
    let end = this.end;
    order.sort(compare).forEach((member, i) => {
      if (distinct && i > 0 && compare(member, order[i - 1]) === 0) return;
      for (let j = starts[member]; j < starts[member + 1]; j++) bytes[end++] = bytes[j];
    });
    bytes.copyWithin(starts[0], this.end, end);
    this.end = end - size;
  }

  /** Pads the code to whole words. */
  seal(): this {
    while (this.end & 3) this.bytes[this.end++] = 0;
    this.length = this.end >>> 2;
    return this;
  }

  /** Whether the code at `start` in `words` is this one. Its length need not be known, since neither is a prefix. */
  matches(words: Int32Array, start: number): boolean {
    const own = this.words;
    for (let i = 0; i < this.length; i++) if (own[i] !== words[start + i]) return false;
    return true;
  }

  #reserve(size: number): void {
    if (this.end + size <= this.bytes.length) return;
    // Room for twice the bytes.
    const { words } = this;
    this.words = new Int32Array((this.end + size) >>> 1);
    this.words.set(words);
    this.bytes = new Uint8Array(this.words.buffer);
    this.#view = new DataView(this.words.buffer);
  }
}

function writeToken(bytes: Uint8Array, end: number, token: number): number {
  for (; token > 127; token >>>= 7) bytes[end++] = token | 128;
  bytes[end] = token;
  return end + 1;
}
