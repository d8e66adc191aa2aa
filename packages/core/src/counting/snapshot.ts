import { checkFunction, checkSize } from '../arguments/checks.js';
import { INSPECT, labelled } from '../arguments/inspect.js';
import { ENTRIES, lazyEntries, passForMap } from '../collections/visibility.js';
import { compareNaturally } from '../order/compare.js';
import { KeyTable } from '../sameness/key-table.js';
import type { Rules } from '../sameness/rules.js';
import { countAt, type Counts } from './count-trie.js';
import type { Journal } from './journal.js';
import { Tally } from './tally.js';

const NO_CONSTRUCTOR =
  'Frequencies: it has no public constructor. To count a list, write frequencies(items); for [key, count] entries, ' +
  'frequencies(entries, { key: ([key]) => key, weight: ([, count]) => count }).';

/**
 * How often each key occurred: an immutable `ReadonlyMap` whose keys are compared by contents, in first-seen
 * order. It stays valid whatever is counted later. {@link frequencies} and {@link Counter.snapshot} make one.
 *
 * @example
 * ```ts
 * import { frequencies } from '@orderwise/core';
 *
 * const letters = frequencies('banana');
 * console.log(letters); // → Frequencies(3) { 'b' => 1, 'a' => 3, 'n' => 2 }
 * console.log(letters.top(1), letters.count('z'), letters.total); // → [ [ 'a', 3 ] ] 0 6
 * ```
 */
export class Frequencies<K> {
  static {
    passForMap(this.prototype);
  }

  /**
   * While no instance lives, a full collection discards the class's compiled code.
   * @internal
   */
  static readonly keptAlive: unknown = new this(new Tally(new KeyTable({} as Rules)));

  /** @internal */
  readonly [ENTRIES]: object = lazyEntries(this);
  /** For its keys, which only ever grow: the first `#idCount` are this table's. */
  readonly #tally: Tally<K>;
  readonly #idCount: number;
  readonly #journal: Journal;
  readonly #journalEnd: number;
  readonly #size: number;
  readonly #total: number;
  #trie: Counts | undefined;

  /** @internal */
  constructor(tally: Tally<K>) {
    if (!(tally instanceof Tally)) throw new TypeError(NO_CONSTRUCTOR);
    this.#tally = tally;
    this.#idCount = tally.keys.length;
    this.#journal = tally.journal;
    this.#journalEnd = tally.journal.changes.length;
    this.#size = tally.size;
    this.#total = tally.total;
  }

  /** The number of keys. */
  get size(): number {
    return this.#size;
  }

  /** The sum of the counts. */
  get total(): number {
    return this.#total;
  }

  /** The key's count, or 0 if it is absent. */
  count(key: K): number {
    const { table, formerIds } = this.#tally;
    let id = table.find(table.key(key));
    // A key that left and came back has a newer id than this table knows it by.
    while (id >= this.#idCount) id = formerIds[id] ?? -1;
    return id < 0 ? 0 : this.#countAt(id);
  }

  get(key: K): number | undefined {
    return this.count(key) || undefined;
  }

  has(key: K): boolean {
    return this.count(key) > 0;
  }

  /** The `k` entries with the highest counts, highest first, ties in first-seen order. It scans no others. */
  top(k: number): [K, number][] {
    return this.#journal
      .top(this.#journalEnd, checkSize('top', 'k', k))
      .map(({ id, count }) => [this.#tally.keys[id], count]);
  }

  /** The entries in the natural order of their keys. */
  sorted(): [K, number][] {
    return [...this].sort((a, b) => compareNaturally('sorted', a[0], b[0]));
  }

  /**
   * The entries, which is what `JSON.stringify` writes. A key that is not JSON does not survive that:
   *
   * - `undefined`, `NaN`, infinities, functions and symbols become `null`. As a property's value, `undefined`, a
   *   function or a symbol is left out.
   * - A `Date`, or another instance with `toJSON`, becomes what that returns.
   * - A `Set`, `Map` or `RegExp` becomes `{}`, and a typed array or other instance a plain object.
   * - A bigint makes `JSON.stringify` throw.
   */
  toJSON(): [K, number][] {
    return [...this];
  }

  *entries(): Generator<[K, number], undefined> {
    for (let id = 0; id < this.#idCount; id++) {
      const count = this.#countAt(id);
      if (count > 0) yield [this.#tally.keys[id], count];
    }
  }

  *keys(): Generator<K, undefined> {
    for (let id = 0; id < this.#idCount; id++) {
      if (this.#countAt(id) > 0) yield this.#tally.keys[id];
    }
  }

  *values(): Generator<number, undefined> {
    for (let id = 0; id < this.#idCount; id++) {
      const count = this.#countAt(id);
      if (count > 0) yield count;
    }
  }

  forEach(visit: (count: number, key: K, frequencies: this) => void, thisArgument?: unknown): void {
    checkFunction('Frequencies', 'the callback', visit);
    for (let id = 0; id < this.#idCount; id++) {
      const count = this.#countAt(id);
      if (count > 0) visit.call(thisArgument, count, this.#tally.keys[id], this);
    }
  }

  [Symbol.iterator](): Generator<[K, number], undefined> {
    return this.entries();
  }

  get [Symbol.toStringTag](): string {
    return 'Frequencies';
  }

  /** @internal */
  [INSPECT](): unknown {
    return labelled(Map, this);
  }

  #countAt(id: number): number {
    const { journal, counts } = this.#tally;
    // Until the next change, the tally's own counts are this table's.
    const isLatest = journal === this.#journal && journal.changes.length === this.#journalEnd;
    if (isLatest) return counts[id];
    this.#trie ??= this.#journal.at(this.#journalEnd);
    return countAt(this.#trie, id);
  }
}
