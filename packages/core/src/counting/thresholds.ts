// Where counting changes method. No result depends on these, and the tests shrink them to prove it.

/** The changes in a journal, which bounds the work of going back and forth between snapshots. */
export const JOURNAL_LENGTH = 256;

/** The most journals that the trie may be behind, which bounds the work of a first read. */
export const MOST_WAITING = 64;

/** A shorter list does not repay the tables for counting its bytes or words. */
export const LONG_LIST = 256;

/** Longer strings are left to a native Map, which hashes each only once in its life. */
export const SHORT_WORD = 16;

/** Words are counted apart until there is one for every so many items of the list, or the most that 16 bits number. */
export const ITEMS_PER_WORD = 8;
export const MOST_WORDS = 0xffff;
