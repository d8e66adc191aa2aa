import { lengthOf, unitAt } from '../../arguments/text.js';
import { NATIVE_TEXT } from '../thresholds.js';
import { copyAscii } from './ascii.js';
import { areEqualCodes, sortedIndexes } from './sort-codes.js';
import { BITS, BITS_PER_WORD, BYTES, FLOAT, integerToken, NAME, NO_TOKEN, STRING } from './tokens.js';

export const WORD_BYTES = 4;
const FLOAT_BYTES = 8;
/** The most bytes that a token takes, and that the token of a UTF-16 code unit does. */
const TOKEN_BYTES = 5;
const UNIT_BYTES = 3;

/** A token's bytes hold seven bits each. The eighth says that more follow. */
const DIGIT_BITS = 7;
const MORE = 1 << DIGIT_BITS;

/** Positions in a code are 32-bit integers. */
const MAX_BYTES = 2 ** 31 - 1;

/** Says that a code would be longer than that. */
export class CodeOverflow extends RangeError {}

/** A growing buffer that holds one code. */
export class Code {
  /** The same memory as `bytes`: codes are hashed, compared and stored four bytes at a time. */
  words = new Int32Array(64);
  bytes = new Uint8Array(this.words.buffer);
  view = new DataView(this.words.buffer);
  /** In bytes. */
  end = 0;
  /** In words, as of the last `seal`. */
  length = 0;
  /** How many members were read to make it. Repeats and shared parts can make a short code costly. */
  cost = 0;

  clear(): void {
    this.end = 0;
    this.cost = 0;
  }

  token(token: number): void {
    this.reserve(TOKEN_BYTES);
    this.end = writeToken(this.bytes, this.end, token);
  }

  /** Writes the first `length` of these tokens. With `distinct`, skips each that repeats the one before. */
  tokens(tokens: Int32Array, length: number, distinct: boolean): void {
    this.reserve(TOKEN_BYTES * length);
    const { bytes } = this;
    let { end } = this;
    for (let i = 0; i < length; i++) {
      const isRepeat = distinct && i > 0 && tokens[i] === tokens[i - 1];
      if (!isRepeat) end = writeToken(bytes, end, tokens[i]);
    }
    this.end = end;
  }

  /**
   * Writes the integers that a list begins with, and counts them. Leading zeros and ones take a bit each.
   * The members come as arguments because V8 has six layouts for arrays, and a loop that has met several is
   * slow on all of them.
   */
  integers(...members: unknown[]): number {
    const { length } = members;
    this.reserve(TOKEN_BYTES * length);
    const { bytes } = this;
    let { end } = this;
    let written = 0;
    // The tag is shifted up with the bits, and ends as the word's first byte.
    let word = BITS;
    for (let i = 0; i < length; i++) {
      const member = members[i];
      if (typeof member !== 'number' || (member & 1) !== member) break;
      word = (word << 1) | member;
      if (i + 1 - written < BITS_PER_WORD) continue;
      this.view.setInt32(end, word);
      end += WORD_BYTES;
      written = i + 1;
      word = BITS;
    }
    for (; written < length; written++) {
      const member = members[written];
      const token = typeof member === 'number' ? integerToken(member) : NO_TOKEN;
      if (token === NO_TOKEN) break;
      end = writeToken(bytes, end, token);
    }
    this.end = end;
    return written;
  }

  float(value: number): void {
    this.token(FLOAT);
    this.#eightBytes(value);
  }

  name(name: number): void {
    this.token(NAME);
    this.#eightBytes(name);
  }

  text(text: string): void {
    const length = lengthOf(text);
    this.reserve(2 * TOKEN_BYTES + UNIT_BYTES * length);
    const { bytes } = this;
    let end = writeToken(bytes, this.end, STRING);
    end = writeToken(bytes, end, length);
    // The token of an ASCII character is that one byte.
    if (length >= NATIVE_TEXT && copyAscii(text, bytes.subarray(end, end + length))) end += length;
    else for (let i = 0; i < length; i++) end = writeToken(bytes, end, unitAt(text, i));
    this.end = end;
  }

  raw(bytes: Uint8Array): void {
    this.token(BYTES);
    this.token(bytes.length);
    this.append(bytes);
  }

  append(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.bytes.set(bytes, this.end);
    this.end += bytes.length;
  }

  /** Sorts the last codes written, which begin at `starts`. With `distinct`, drops repeats. */
  sort(starts: readonly number[], distinct: boolean): void {
    const bounds = [...starts, this.end];
    const size = this.end - starts[0];
    // The sorted codes are gathered past the end, then moved back.
    this.reserve(size);
    const { bytes } = this;
    const order = sortedIndexes(bytes, bounds);
    let end = this.end;
    order.forEach((index, i) => {
      if (distinct && i > 0 && areEqualCodes(bytes, bounds, index, order[i - 1])) return;
      const start = bounds[index];
      const length = bounds[index + 1] - start;
      for (let j = 0; j < length; j++) bytes[end + j] = bytes[start + j];
      end += length;
    });
    bytes.copyWithin(starts[0], this.end, end);
    this.end = end - size;
  }

  /** For each of the last codes written, which begin at `starts`, how many distinct ones sort before it. */
  rank(starts: readonly number[]): number[] {
    const bounds = [...starts, this.end];
    const order = sortedIndexes(this.bytes, bounds);
    const ranks = new Array<number>(starts.length);
    let rank = 0;
    order.forEach((index, i) => {
      if (i > 0 && !areEqualCodes(this.bytes, bounds, index, order[i - 1])) rank++;
      ranks[index] = rank;
    });
    return ranks;
  }

  /** Pads the code with zeros to whole words. */
  seal(): this {
    this.reserve(WORD_BYTES);
    this.view.setInt32(this.end, 0);
    this.length = Math.ceil(this.end / WORD_BYTES);
    return this;
  }

  /** Whether the code at `start` in `words` is this one. Its length need not be known, since neither is a prefix. */
  matches(words: Int32Array, start: number): boolean {
    const own = this.words;
    for (let i = 0; i < this.length; i++) if (own[i] !== words[start + i]) return false;
    return true;
  }

  /** Makes room for this many more bytes. */
  reserve(size: number): void {
    if (this.end + size > this.bytes.length) this.#grow(this.end + size);
  }

  #eightBytes(value: number): void {
    this.reserve(FLOAT_BYTES);
    this.view.setFloat64(this.end, value);
    this.end += FLOAT_BYTES;
  }

  #grow(needed: number): void {
    if (needed > MAX_BYTES) throw new CodeOverflow();
    const { words } = this;
    this.words = new Int32Array(Math.ceil(Math.min(2 * needed, MAX_BYTES) / WORD_BYTES));
    this.words.set(words);
    this.bytes = new Uint8Array(this.words.buffer);
    this.view = new DataView(this.words.buffer);
  }
}

/** Returns the new end. */
function writeToken(bytes: Uint8Array, end: number, token: number): number {
  for (; token >= MORE; token >>= DIGIT_BITS) {
    bytes[end] = token | MORE;
    end++;
  }
  bytes[end] = token;
  return end + 1;
}
