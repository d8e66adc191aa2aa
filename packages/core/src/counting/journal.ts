import { byRank, highest, withChanges, type Counts, type Leader } from './count-trie.js';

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
  // The last answer of `top`, and what it was asked.
  #leaders: Leader[] = [];
  #leadersEnd = Infinity;
  #k = 0;

  constructor(base: Counts) {
    this.#latest = this.#base = base;
  }

  /** The counts as they were when `changes` had this length. */
  at(end: number): Counts {
    if (end < this.#latestEnd) return withChanges(this.#base, this.changes, 0, end);
    this.#latest = withChanges(this.#latest, this.changes, this.#latestEnd, end);
    this.#latestEnd = end;
    return this.#latest;
  }

  /** The `k` highest counts at that length. Asked after every change, it need not touch the trie at all. */
  top(end: number, k: number): readonly Leader[] {
    let at = k === this.#k ? this.#leadersEnd : Infinity;
    while (at < end && this.#follow(this.changes[at], this.changes[at + 1])) at += 2;
    if (at !== end) this.#leaders = highest(this.at(end), k);
    this.#leadersEnd = end;
    this.#k = k;
    return this.#leaders;
  }

  /** Applies a change to the leaders, unless one of them sinks to where an unknown key may outrank it. */
  #follow(id: number, count: number): boolean {
    const leaders = this.#leaders;
    const changed = { id, count };
    const place = leaders.findIndex((leader) => leader.id === id);
    const last = leaders.length === this.#k ? leaders.at(-1) : undefined;
    if (count === 0 || (last && byRank(changed, last) > 0)) return place < 0;
    if (place >= 0) leaders.splice(place, 1);
    let i = leaders.length;
    for (; i > 0 && byRank(changed, leaders[i - 1]) < 0; i--) leaders[i] = leaders[i - 1];
    leaders[i] = changed;
    if (leaders.length > this.#k) leaders.pop();
    return true;
  }
}
