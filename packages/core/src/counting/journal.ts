import { byRank, highest, withChanges, type Counts, type Leader } from './count-trie.js';

/**
 * A short list of changes, which follows on from an earlier journal or from nothing. A snapshot is only a place
 * in that list, so taking one is O(1), and the trie catches up a whole batch at a time, when somebody reads.
 */
export class Journal {
  /** Ids and counts in turn. Append only. */
  readonly changes: number[] = [];
  /** How many journals lie before this one that the trie has yet to catch up with. */
  lag: number;
  /** Dropped at the first read, when it has given `#base`. */
  #previous: Journal | undefined;
  #base: Counts = { root: 0, shift: 0 };
  // The last answer of `at`, and what it was asked.
  #latest = this.#base;
  #latestEnd = Infinity;
  // The last answer of `top`, and what it was asked.
  #leaders: Leader[] = [];
  #leadersEnd = Infinity;
  #k = 0;

  constructor(previous?: Journal) {
    this.#previous = previous;
    this.lag = previous ? previous.lag + 1 : 0;
  }

  /** The counts as they were when `changes` had this length. */
  at(end = this.changes.length): Counts {
    if (end < this.#latestEnd) {
      this.#latest = this.#base = this.#previous ? this.#previous.#catchUp([]) : this.#base;
      this.#previous = undefined;
      this.#latestEnd = this.lag = 0;
    }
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

  /** The counts at the end. Journals that nobody has read make one batch, which is many times faster. */
  #catchUp(batch: []): Counts {
    return this.#previous
      ? withChanges(this.#previous.#catchUp(batch), this.changes, 0, this.changes.length, batch)
      : this.at();
  }

  /** Applies a change to the leaders, unless one of them sinks to where an unknown key may outrank it. */
  #follow(id: number, count: number): boolean {
    const leaders = this.#leaders;
    const changed = { id, count };
    const place = leaders.findIndex((leader) => leader.id === id);
    const last = leaders[this.#k - 1] as Leader | undefined;
    if (count === 0 || (last && byRank(changed, last) > 0)) return place < 0;
    if (place >= 0) leaders.splice(place, 1);
    let i = leaders.length;
    for (; i > 0 && byRank(changed, leaders[i - 1]) < 0; i--) leaders[i] = leaders[i - 1];
    leaders[i] = changed;
    if (leaders.length > this.#k) leaders.pop();
    return true;
  }
}
