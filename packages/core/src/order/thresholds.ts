// Where the engine changes method. No result depends on these, and the tests shrink them to prove it.

/** Shorter ranges have their digits sorted by one pass and then insertion. At most 2,048, the number of buckets. */
export const RADIX_LENGTH = 96;

/** A range this long repays more buckets, and so takes fewer passes. */
export const WIDE_RADIX_LENGTH = 4096;

/** So many numbers often tie in their high 32 bits, and repay a finer first digit. */
export const CROWDED_LENGTH = 2 ** 17;

/** Strings that are still tied after this many rounds of the radix sort are sorted by comparison. */
export const RADIX_ROUNDS = 16;

/** Shorter ranges of collated text are not worth learning an alphabet for. */
export const COLLATED_LENGTH = 512;

/** Array keys that all have one length, or all a greater one than this, are sorted a part at a time this far. */
export const TUPLE_LENGTH = 32;

/** The most children or items in a node of a `CountedTree`. */
export const NODE_SIZE = 64;
