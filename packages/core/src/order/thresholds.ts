// Where the engine changes method. No result depends on these, and the tests shrink them to prove it.

/** The merge sort starts from runs of this length, sorted by insertion. */
export const RUN_LENGTH = 8;

/** Shorter ranges are sorted by comparison: clearing the radix sort's buckets would cost more. */
export const RADIX_LENGTH = 64;

/** Longer ranges are sorted by 11 bits at a time rather than 8. */
export const WIDE_RADIX_LENGTH = 4096;

/** Strings that are still tied after this many rounds of the radix sort are sorted by comparison. */
export const RADIX_ROUNDS = 16;

/** The most children or items in a node of a `RankedList`. */
export const NODE_SIZE = 64;
