/*
 * A code is the sequence of bytes that stands for a value: two values are the same exactly when their
 * codes are equal, and no code is a prefix of another. It is made of tokens, each an unsigned integer in
 * base 128, lowest digit first.
 *
 *   below 16          a tag, listed here with what follows it
 *   16 + 2n           the integer n
 *   17 + 4n           the integer -1 - n
 *   19 + 4n           the nth string of the dictionary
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
/** After a kind's name: the length, then the bytes. */
export const BYTES = 10;
/** Among a list's members, where `BYTES` cannot stand: `BITS_PER_WORD` zeros and ones, in three bytes. */
export const BITS = BYTES;
export const BITS_PER_WORD = 24;
/** Members in order, then `END`. */
export const LIST = 11;
/** Members sorted by code, then `END`. */
export const BAG = 12;
/** Names and values in turn, sorted by name, then `END`. */
export const RECORD = 13;
/** A kind (a name, or a prototype's identity), then the contents. */
export const KIND = 14;
/** What `toJSON` returned. */
export const CONVERTED = 15;

const TAGS = 16;

/** The token of an integer, or 0 for a number that needs more than a token. */
export function integerToken(value: number): number {
  const integer = (value << 3) >> 3;
  if (integer !== value) return 0;
  return integer >= 0 ? TAGS + 2 * integer : TAGS + 1 + 4 * ~integer;
}

export function tokenInteger(token: number): number {
  return token & 1 ? ~((token - TAGS) >> 2) : (token - TAGS) >> 1;
}

export function wordToken(index: number): number {
  return TAGS + 3 + 4 * index;
}
