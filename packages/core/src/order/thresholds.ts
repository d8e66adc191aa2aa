// Where the engine changes method. No result depends on these, and the tests shrink them to prove it.

/** Shorter ranges have their digits sorted by insertion: clearing the radix sort's buckets would cost more. */
export const RADIX_LENGTH = 96;

/** Longer ranges are sorted by 11 bits at a time rather than 8. */
export const WIDE_RADIX_LENGTH = 4096;

/** Strings that are still tied after this many rounds of the radix sort are sorted by comparison. */
export const RADIX_ROUNDS = 16;

/** The most children or items in a node of a `RankedList`. */
export const NODE_SIZE = 64;
