import { callerOf } from '../arguments/caller.js';
import {
  checkDuration,
  checkKeyed,
  checkOptional,
  checkSize,
  checkTime,
  reject,
} from '../arguments/checks.js';
import { KeyTable, type Key } from '../sameness/key-table.js';
import { toRules, type KeyOptions } from '../sameness/rules.js';

/** What counts as a repeat, and when a key is forgotten. By default none ever is. */
export interface DeduplicatorOptions<T> extends KeyOptions<T> {
  /** The most keys to remember. The oldest is forgotten first. */
  maxSize?: number | undefined;
  /** A key is forgotten exactly this many milliseconds after it passed. No timer is set. */
  ttl?: number | undefined;
  /** Every repeat restarts its key's `ttl` and makes it the newest. Needs `ttl`, which may be `Infinity`. */
  renew?: boolean | undefined;
}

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
  readonly #caller: string;
  readonly #select: ((value: T) => unknown) | undefined;
  readonly #maxSize: number;
  readonly #ttl: number;
  readonly #renew: boolean | undefined;
  #table: KeyTable;
  /** By id, and so in ascending order. Empty when nothing is ever forgotten. */
  #expiries: number[] = [];
  /** Every id below this one is forgotten. */
  #oldest = 0;
  #forgotten = 0;
  #now = -Infinity;

  constructor(options?: DeduplicatorOptions<T> | ((value: T) => unknown)) {
    const caller = (this.#caller = callerOf(options, 'Deduplicator'));
    const checked = checkKeyed<DeduplicatorOptions<T>>(caller, options);
    const { key, maxSize = Infinity, ttl = Infinity, renew } = checked;
    checkOptional(caller, 'renew', renew, 'boolean');
    if (renew && checked.ttl === undefined) reject(caller, 'renew', renew, 'used with ttl');
    this.#select = key;
    this.#maxSize = checkSize(caller, 'maxSize', maxSize);
    this.#ttl = checkDuration(caller, 'ttl', ttl);
    this.#renew = renew;
    this.#table = new KeyTable(toRules(caller, checked));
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
    const select = this.#select;
    const selected = select ? select(value) : value;
    const key = this.#table.key(selected);
    if (this.#ttl < Infinity || this.#maxSize < Infinity) return this.#admitForgetting(key, now);
    const { length } = this.#table;
    return this.#table.add(key) === length;
  }

  /** Forgets every key. */
  clear(): void {
    this.#keep(() => false);
    this.#now = -Infinity;
  }

  #admitForgetting(key: Key, now: number | undefined): boolean {
    this.#now = this.#ttl < Infinity ? Math.max(this.#now, checkTime(this.#caller, now ?? Date.now())) : 0;
    this.#forget();
    const table = this.#table;
    const expiries = this.#expiries;
    const id = table.add(key, this.#oldest);
    const isNew = id === expiries.length;
    if (!isNew && this.#renew) {
      table.add(key, table.length);
      expiries[id] = RENEWED;
      this.#release(id);
    }
    if (isNew || this.#renew) expiries.push(this.#now + this.#ttl);
    this.#forget();
    if (table.isSparse()) this.#keep((id) => id >= this.#oldest && expiries[id] !== RENEWED);
    return isNew;
  }

  #forget(): void {
    const expiries = this.#expiries;
    while (this.size > this.#maxSize || expiries[this.#oldest] <= this.#now) {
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
