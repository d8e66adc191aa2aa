import { checkTime } from '../arguments/checks.js';
import { KeyTable, type Key } from '../sameness/key-table.js';
import { toPolicy, type DeduplicatorOptions, type Policy } from './policy.js';

/** The expiry of an id whose key has moved on to a newer one. */
const RENEWED = -Infinity;

/**
 * Tells new values from repeats. It holds a compact copy of each key, never the value.
 *
 * @example
 * ```ts
 * import { Deduplicator } from '@orderwise/core';
 *
 * const alerts = new Deduplicator({ ttl: 10 });
 * console.log([0, 6, 12].map((now) => alerts.admit({ disk: 'full' }, now))); // → [ true, false, true ]
 * ```
 */
export class Deduplicator<T = unknown> {
  readonly #policy: Policy<T>;
  #table: KeyTable;
  /** By id, and so in ascending order. Empty when nothing is ever forgotten. */
  #expiries: number[] = [];
  /** Every id below this one is forgotten. */
  #oldest = 0;
  #forgotten = 0;
  #now = -Infinity;

  constructor(options?: DeduplicatorOptions<T> | ((value: T) => unknown));
  /** @internal For an operator, which checks its options once and in its own name. */
  constructor(options: undefined, policy: Policy<T>);
  constructor(
    options?: DeduplicatorOptions<T> | ((value: T) => unknown),
    policy = toPolicy('Deduplicator', options),
  ) {
    this.#policy = policy;
    this.#table = new KeyTable(policy.rules);
  }

  /** The number of keys remembered, as of the last `admit`. */
  get size(): number {
    return this.#table.length - this.#forgotten;
  }

  /**
   * Whether the value is new, in which case it is now remembered. `now` matters only with `ttl`, and defaults
   * to `Date.now()`. A time before the latest one seen counts as that one.
   */
  admit(value: T, now?: number): boolean {
    const { select, maxSize, ttl } = this.#policy;
    const selected = select ? select(value) : value;
    const key = this.#table.key(selected);
    if (ttl < Infinity || maxSize < Infinity) return this.#admitForgetting(key, now);
    return this.#table.length === this.#table.add(key);
  }

  /** Forgets every key. */
  clear(): void {
    this.#keep(() => false);
    this.#now = -Infinity;
  }

  #admitForgetting(key: Key, now: number | undefined): boolean {
    const { rules, ttl, renew } = this.#policy;
    this.#now = ttl < Infinity ? Math.max(this.#now, checkTime(rules.caller, now ?? Date.now())) : 0;
    this.#forget();
    const table = this.#table;
    const expiries = this.#expiries;
    const id = table.add(key, this.#oldest);
    const isNew = id === expiries.length;
    if (!isNew && renew) {
      table.add(key, table.length);
      expiries[id] = RENEWED;
      this.#release(id);
    }
    if (isNew || renew) expiries.push(this.#now + ttl);
    this.#forget();
    if (table.isSparse()) this.#keep((id) => id >= this.#oldest && expiries[id] !== RENEWED);
    return isNew;
  }

  #forget(): void {
    const expiries = this.#expiries;
    while (this.size > this.#policy.maxSize || expiries[this.#oldest] <= this.#now) {
      if (expiries[this.#oldest] !== RENEWED) this.#release(this.#oldest);
      this.#oldest++;
    }
  }

  #release(id: number): void {
    this.#table.release(id);
    this.#forgotten++;
  }

  #keep(isAlive: (id: number) => boolean): void {
    this.#table = this.#table.filter(isAlive);
    this.#expiries = this.#expiries.filter((_, id) => isAlive(id));
    this.#oldest = this.#forgotten = 0;
  }
}
