import { withChanges, type Counts } from './count-trie.js';

/**
 * Counts, and a short list of the changes made since. A snapshot is only a place in that list, so taking one
 * is O(1), and the trie is copied for a whole batch of changes unless somebody reads in between.
 */
export class Journal {
  /** Ids and counts in turn. Append only. */
  readonly changes: number[] = [];
  readonly #base: Counts;
  #latest: Counts;
  #latestEnd = 0;

  constructor(base: Counts) {
    this.#latest = this.#base = base;
  }

  /** The counts as they were when `changes` had this length. */
  at(end: number): Counts {
    if (end < this.#latestEnd) return withChanges(this.#base, this.changes, 0, end);
    if (end > this.#latestEnd) this.#latest = withChanges(this.#latest, this.changes, this.#latestEnd, end);
    this.#latestEnd = end;
    return this.#latest;
  }
}
