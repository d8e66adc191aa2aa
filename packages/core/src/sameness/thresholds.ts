// Where the engine changes method. No result depends on these, and the tests shrink them to prove it.

/** Past this depth, a recursive walk watches for cycles. */
export const SHALLOW_DEPTH = 16;

/** A value is walked by recursion to this depth. A deeper one is copied first, and encoded in stages. */
export const TREE_DEPTH = 1000;

/** The levels from one such stage to the next: fewer than `TREE_DEPTH`. */
export const STAGE_DEPTH = 32;

/** A part whose code takes this many bytes goes to the appendix, where it stands once however often it occurs. */
export const LARGE_CODE = 1024;

/** In a list of `LONG_LIST` members, one whose code takes `MEDIUM_CODE` bytes is not written again if it recurs. */
export const LONG_LIST = 64;
export const MEDIUM_CODE = 64;

/** A longer string is a vertex of a cyclic value's graph. It is less than `LARGE_CODE`. */
export const LONG_TEXT = 256;

/** The encoder remembers each part of `REMEMBER_EVERY` members, and once in so many, one of `REMEMBERED_PART`. */
export const REMEMBERED_PART = 16;
export const REMEMBER_EVERY = 4096;

/** The other walks remember every part with this many members in all, in case it is shared. */
export const COSTLY_PART = 256;

/** A comparison spends this many members on reordered parts before it turns to the whole values. */
export const WASTED_MEMBERS = 2 ** 16;

/** Of two records with this many fields, the first is compared before the others are read. */
export const WIDE_RECORD = 8;

/** Typed arrays this long are first compared by their bits. */
export const LONG_TYPED_ARRAY = 64;

/** An array of up to this many integers is encoded without a walk. */
export const ROW_LENGTH = 32;

/** Lists up to this long are sorted by insertion. */
export const SHORT_LIST = 16;

/** Fewer codes than this are sorted by insertion, and more by radix. */
export const RADIX_CODES = 24;

/** The runtime is asked to copy a string of this many characters. */
export const NATIVE_TEXT = 48;

/** A longer unordered list is sorted in memory of its own. */
export const BAG_TOKENS = 1024;

/** An array is spread into a call, which takes stack, this many members at a time. */
export const SPREAD_LENGTH = 1008;

/** An encoder whose buffer grew past this many bytes is not kept for the next value. */
export const KEPT_BYTES = 1_000_000;

/** A dictionary takes this many words, none longer than `WORD_LENGTH`: about a megabyte at most. */
export const DICTIONARY_SIZE = 16384;
export const WORD_LENGTH = 32;

/** How many places dictionaries share for guessing a word's index: a power of two. */
export const WORD_GUESSES = 8192;

/** A dictionary takes record shapes up to this many characters, none with more than `SHAPE_LENGTH`. */
export const DICTIONARY_SHAPES = 2 ** 20;
export const SHAPE_LENGTH = 2 ** 15;

/** Record shapes are cached up to this many characters, with this many places for guessing one. */
export const SHAPE_CACHE = 2 ** 19;
export const SHAPE_GUESSES = 251;

/** V8 keeps a record of this many fields as a hash table, whose values are quicker to read one by one. */
export const HASHED_RECORD = 128;
