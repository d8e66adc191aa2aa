// No result depends on this, and the tests shrink it to prove it.

/** The changes in a journal, which bounds the work of first reading an old snapshot. */
export const JOURNAL_LENGTH = 256;
