// Where the engine changes method. No result depends on these, and the tests shrink them to prove it.

/** Lists up to this long are sorted by insertion. */
export const SHORT_LIST = 16;

/** A longer unordered list is sorted in memory of its own. */
export const BAG_TOKENS = 1024;

/** Arrays up to this long may be spread into a call, which takes stack. */
export const SPREAD_LENGTH = 1024;

/** An encoder whose buffer grew past this many bytes is not kept for the next value. */
export const KEPT_BYTES = 1_000_000;

/** A dictionary takes this many strings, none longer than `WORD_LENGTH`: about a megabyte at most. */
export const DICTIONARY_SIZE = 16384;
export const WORD_LENGTH = 32;

/** How many places dictionaries share for guessing a string's index: a power of two. */
export const GUESSES = 8192;

/** Whole numbers below this are looked up by index. */
export const SMALL_INTEGERS = 1024;

/** A table keeps up to this many strings in a native Map. */
export const NATIVE_STRINGS = 131072;

/** Longer strings never go there: V8 hashes very long strings by their length alone. */
export const NATIVE_LENGTH = 8192;

/** Dead weight that any table may carry, so that a small one is not rebuilt at every other step. */
export const SLACK = 32;
