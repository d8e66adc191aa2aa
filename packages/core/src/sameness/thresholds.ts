// Where the engine changes method. No result depends on these, and the tests shrink them to prove it.

/** Lists up to this long are sorted by insertion, which beats a call to the native sort. */
export const SHORT_LIST = 16;

/** A dictionary takes this many strings, none longer than `WORD_LENGTH`: about a megabyte at most. */
export const DICTIONARY_SIZE = 16384;
export const WORD_LENGTH = 32;

/** Whole numbers below this are looked up by index. */
export const SMALL_INTEGERS = 1024;

/** Strings go to a native Map. Once it outgrows the caches, those shorter than `SHORT_STRING` are faster as codes. */
export const CACHED_STRINGS = 65536;
export const SHORT_STRING = 80;

/** At this size the Map takes no more at all: it would throw at 2^24. */
export const NATIVE_STRINGS = 8_000_000;

/** Longer strings never go there: V8 hashes very long strings by their length alone. */
export const NATIVE_LENGTH = 8192;

/** Dead ids that a small table may carry, so that it is not rebuilt at every other step. */
export const SLACK = 64;
