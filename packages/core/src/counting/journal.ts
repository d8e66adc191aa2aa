import {
  byRank,
  CHANGE_LENGTH,
  highest,
  LEAF_LENGTH,
  toTrie,
  withChanges,
  type Counts,
  type Leader,
} from './count-trie.js';
import { JOURNAL_LENGTH, MOST_DEFERRED } from './thresholds.js';

/** A chain's length in changes is at most this many for each key that has changed, and this many for each key in all. */
const CHANGES_PER_CHANGED_KEY = 4;
const CHANGES_PER_KEY = 2;

type Base = Counts | Journal | number[];

/**
 * A short log of changes. A snapshot is only a place in that log, so taking one is O(1). Full journals form a
 * chain, which is applied to the trie when somebody reads, or else all at once at a checkpoint.
 */
export class Journal {
  /** Ids and counts in turn. Append only. */
  readonly changes: number[] = [];
  /** The counts before these changes. Until they are needed as a trie, the previous journal or a list by id. */
  #base: Base;
  /** How many more journals may follow before the next checkpoint. */
  readonly #untilCheckpoint: number;
  // The cache of `at`: its last answer, and what it was asked. An end of `Infinity` means that it is empty.
  #latest!: Counts;
  #latestEnd = Infinity;
  // The cache of `top`, likewise.
  #leaders: Leader[] = [];
  #leadersEnd = Infinity;
  #k = 0;

  constructor(base: Base, untilCheckpoint = 0) {
    this.#base = base;
    this.#untilCheckpoint = untilCheckpoint;
  }

  /** The next journal. `counts` are the counts by id at the end of this one. */
  next(counts: readonly number[]): Journal {
    if (this.#untilCheckpoint > 0) return new Journal(this, this.#untilCheckpoint - 1);
    const current: number[] = [];
    const first = this.#collectCurrent(counts, current);
    const changedKeys = current.length / CHANGE_LENGTH;
    // With a changed key for each leaf, a new trie would share little with the last, and nobody may ever read it.
    // A journal with none before it is short, or has just been read, so its trie is cheap to keep up.
    const isWorthCopying = first !== this && changedKeys * LEAF_LENGTH >= counts.length;
    const checkpoint = isWorthCopying
      ? counts.slice()
      : withChanges(first.#before(), current, 0, current.length);
    // A kept snapshot holds its whole chain. So the next chain may take only a few changes for each key that this
    // one changed, whose trie nodes the snapshot could not have shared anyway.
    const allowed = Math.min(CHANGES_PER_CHANGED_KEY * changedKeys, CHANGES_PER_KEY * counts.length);
    const chainLength = Math.min(Math.floor(allowed / JOURNAL_LENGTH), MOST_DEFERRED);
    return new Journal(checkpoint, chainLength);
  }

  /** The counts as they were when `changes` had this length. */
  at(end = this.changes.length): Counts {
    if (end < this.#latestEnd) {
      this.#latest = this.#before();
      this.#latestEnd = 0;
    }
    this.#latest = withChanges(this.#latest, this.changes, this.#latestEnd, end);
    this.#latestEnd = end;
    return this.#latest;
  }

  /** The `k` highest counts at that length, valid until the next call. If asked after every change, it need not touch the trie at all. */
  top(end: number, k: number): readonly Leader[] {
    const isUpdated = k === this.#k && this.#advanceLeaders(end);
    if (!isUpdated) this.#leaders = highest(this.at(end), k);
    this.#leadersEnd = end;
    this.#k = k;
    return this.#leaders;
  }

  #before(): Counts {
    if (this.#base instanceof Journal) this.#base = this.#base.at();
    else if (Array.isArray(this.#base)) this.#base = toTrie(this.#base);
    return this.#base;
  }

  /** Adds to `current` the chain's changes whose count is still current, and returns its first journal. */
  #collectCurrent(counts: readonly number[], current: number[]): Journal {
    const { changes } = this;
    for (let i = 0; i < changes.length; i += CHANGE_LENGTH) {
      const id = changes[i];
      const count = changes[i + 1];
      if (counts[id] === count) current.push(id, count);
    }
    return this.#base instanceof Journal ? this.#base.#collectCurrent(counts, current) : this;
  }

  /** Whether the cached leaders could be brought forward to `end` from the changes alone. */
  #advanceLeaders(end: number): boolean {
    if (end < this.#leadersEnd) return false;
    for (let i = this.#leadersEnd; i < end; i += CHANGE_LENGTH) {
      if (!this.#applyToLeaders({ id: this.changes[i], count: this.changes[i + 1] })) return false;
    }
    return true;
  }

  /** Fails if a leader falls to where a key outside the cache may outrank it. */
  #applyToLeaders(changed: Leader): boolean {
    const leaders = this.#leaders;
    const place = leaders.findIndex((leader) => leader.id === changed.id);
    const wasLeader = place >= 0;
    const last = leaders[this.#k - 1] as Leader | undefined;
    const ranksBelowLast = last !== undefined && byRank(changed, last) > 0;
    // An outsider stays out. A leader that drops out leaves a place that only the trie can fill.
    if (changed.count === 0 || ranksBelowLast) return !wasLeader;
    if (wasLeader) leaders.splice(place, 1);
    let i = leaders.length;
    for (; i > 0 && byRank(changed, leaders[i - 1]) < 0; i--) leaders[i] = leaders[i - 1];
    leaders[i] = changed;
    if (leaders.length > this.#k) leaders.pop();
    return true;
  }
}
