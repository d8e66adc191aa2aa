import { byRank, highest, withChanges, type Counts, type Leader } from './count-trie.js';
import { JOURNAL_LENGTH, MOST_WAITING } from './thresholds.js';

/**
 * A short list of changes. A snapshot is only a place in that list, so taking one is O(1). Journals follow one
 * another, and the trie catches up with them when somebody reads, or else with several at once.
 */
export class Journal {
  /** Ids and counts in turn. Append only. */
  readonly changes: number[] = [];
  /** The counts before these changes or, until they are needed, the journal that ends in them. */
  #base: Counts | Journal;
  /** How many more journals may follow before the trie must catch up. */
  readonly #patience: number;
  // The last answer of `at`, and what it was asked.
  #latest!: Counts;
  #latestEnd = Infinity;
  // The last answer of `top`, and what it was asked.
  #leaders: Leader[] = [];
  #leadersEnd = Infinity;
  #k = 0;

  constructor(base: Counts | Journal, patience = 0) {
    this.#base = base;
    this.#patience = patience;
  }

  /** The journal after this one, at whose end the counts by id are `counts`. */
  next(counts: readonly number[]): Journal {
    if (this.#patience >= 1) return new Journal(this, this.#patience - 1);
    const lasting: number[] = [];
    const base = withChanges(this.#gather(counts, lasting), lasting, 0, lasting.length);
    // The more keys the changes are spread over, the longer the next wait. So the journals that a snapshot
    // holds are in proportion to the nodes that it could not have shared anyway.
    const spread = Math.min(lasting.length, counts.length);
    return new Journal(base, Math.min((2 * spread) / JOURNAL_LENGTH, MOST_WAITING));
  }

  /** The counts as they were when `changes` had this length. */
  at(end = this.changes.length): Counts {
    if (end < this.#latestEnd) {
      this.#latest = this.#base = this.#base instanceof Journal ? this.#base.at() : this.#base;
      this.#latestEnd = 0;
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

  /** Adds to `lasting` the unread changes that later ones have not overtaken, and returns the counts before them. */
  #gather(counts: readonly number[], lasting: number[]): Counts {
    const { changes } = this;
    for (let i = 0; i < changes.length; i += 2) {
      if (counts[changes[i]] === changes[i + 1]) lasting.push(changes[i], changes[i + 1]);
    }
    return this.#base instanceof Journal ? this.#base.#gather(counts, lasting) : this.#base;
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
