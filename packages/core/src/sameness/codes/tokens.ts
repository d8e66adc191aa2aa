/*
 * A code is the sequence of bytes that stands for a value: two values are the same exactly when their
 * codes are equal, and no code is a prefix of another. It is made of tokens, each an unsigned integer in
 * base 128, lowest digit first.
 *
 *   below TAGS        a tag, listed here with what follows it
 *   TAGS + 2n         the integer n
 *   TAGS + 4n + 1     the integer -1 - n
 *   TAGS + 4n + 3     the nth entry of the dictionary
 */

export const END = 0;
export const UNDEFINED = 1;
export const NULL = 2;
export const FALSE = 3;
export const TRUE = 4;
export const NAN = 5;
/** Eight bytes. */
export const FLOAT = 6;
/** The length, then a token per code unit. */
export const STRING = 7;
/** A string of hexadecimal digits. */
export const BIGINT = 8;
/** The serial number of a thing that is compared by identity. */
export const IDENTITY = 9;
/** The length, then the bytes. */
export const BYTES = 10;
/** Among a list's members: `BITS_PER_WORD` zeros and ones, in three bytes. */
export const BITS = 11;
export const BITS_PER_WORD = 24;
/** Members in order, then `END`. */
export const LIST = 12;
/** Members sorted by code, then `END`. */
export const BAG = 13;
/** The shape's entry in the dictionary, or its signature, or a count and the names; then the values, sorted by name. */
export const RECORD = 14;
/** A type (a name, or a prototype's identity), then the contents. */
export const TYPE = 15;
/** As a list. */
export const TUPLE = 16;
/** A whole value, as `writeGraph` lays it out. */
export const GRAPH = 17;
/** Eight bytes that name a large part. A code that has any ends with the `Appendix` of those parts. */
export const NAME = 18;
/** Among a list's members: how many bytes back an equal one starts. */
export const REPEAT = 19;

const TAGS = 20;

/** What a function gives for a value that takes more than one token. */
export const NO_TOKEN = 0;

/** The token of an integer of up to 29 bits. */
export function integerToken(value: number): number {
  const integer = (value << 3) >> 3;
  if (integer !== value) return NO_TOKEN;
  return integer >= 0 ? TAGS + 2 * integer : TAGS + 4 * ~integer + 1;
}

/** As {@link integerToken}, for any value. */
export function tokenIfInteger(value: unknown): number {
  return typeof value === 'number' ? integerToken(value) : NO_TOKEN;
}

export function entryToken(index: number): number {
  return TAGS + 4 * index + 3;
}

/** The one token of a small integer or a constant. */
export function tokenOf(value: unknown): number {
  if (typeof value === 'number') return Number.isNaN(value) ? NAN : integerToken(value);
  if (typeof value === 'boolean') return value ? TRUE : FALSE;
  if (value === null) return NULL;
  return value === undefined ? UNDEFINED : NO_TOKEN;
}
