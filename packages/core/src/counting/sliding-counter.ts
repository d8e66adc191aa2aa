import { checkTime, checkWeight } from '../arguments/checks.js';
import { KeyTable } from '../sameness/key-table.js';
import { Frequencies } from './snapshot.js';
import { Tally } from './tally.js';
import type { Weighing } from './weighing.js';

/** A value in the window. */
interface Arrival {
  /** -1 if it weighs nothing. */
  id: number;
  expiry: number;
  /** Among the newer values: its weight. Among the older: what the later ones of its key weigh there. */
  weight: number;
  /** Among the older values: what all the later ones weigh there. */
  rest: number;
}

/**
 * Counts the values of a stream that are within a window, which may be endless.
 *
 * Subtracting a weight would leave rounding behind, or wipe out a small weight beside a large one. So the
 * window is two stacks, and a count is a sum from each: newer values are summed as they come, and when the
 * older ones run out, the newer ones take their place and are summed again from the far end.
 */
export class SlidingCounter<T, K> {
  readonly #weighing: Weighing<T, K>;
  readonly #size: number;
  readonly #duration: number;
  readonly #slides: boolean;
  #tally: Tally<K>;
  #now = -Infinity;
  /** The oldest is last. Empty only if the window is. */
  #older: Arrival[] = [];
  #newer: Arrival[] = [];
  #olderCounts: number[] = [];
  #newerCounts: number[] = [];
  #olderTotal = 0;
  #newerTotal = 0;

  constructor(weighing: Weighing<T, K>, size: number, duration: number) {
    this.#weighing = weighing;
    this.#size = size;
    this.#duration = duration;
    this.#slides = size < Infinity || duration < Infinity;
    this.#tally = new Tally(new KeyTable(weighing.rules));
  }

  /** When the oldest value leaves, or `Infinity` if none ever will. */
  get nextExpiry(): number {
    return this.#older.at(-1)?.expiry ?? Infinity;
  }

  /** `now` matters only to a window in time. */
  add(value: T, now: number): void {
    const { rules, select, weigh } = this.#weighing;
    const weight = checkWeight(rules.caller, 'weight', weigh(value), this.#tally.total);
    const original = select(value);
    // Expiring may start a new dictionary, so it comes before the key is read.
    this.expire(now);
    const key = this.#tally.table.key(original);
    const tally = this.#tally;
    const id = weight > 0 ? tally.enter(key, original) : -1;
    if (this.#slides) {
      this.#newer.push({ id, expiry: this.#now + this.#duration, weight, rest: 0 });
      if (id >= 0) this.#newerCounts[id] = (this.#newerCounts[id] ?? 0) + weight;
      this.#newerTotal += weight;
      this.#recount(id);
      this.expire(now);
    } else if (id >= 0) {
      tally.set(id, tally.counts[id] + weight);
      tally.total += weight;
    }
  }

  /** Drops the values that are due. A time before the latest one seen counts as that one. */
  expire(now: number): void {
    if (!this.#slides) return;
    this.#now = Math.max(this.#now, checkTime(this.#weighing.rules.caller, now));
    for (;;) {
      if (this.#older.length === 0) this.#turn();
      if (this.#older.length + this.#newer.length <= this.#size && this.nextExpiry > this.#now) return;
      const { id, weight, rest } = this.#older.pop() as Arrival;
      if (id >= 0) this.#olderCounts[id] = weight;
      this.#olderTotal = rest;
      this.#recount(id);
    }
  }

  clear(): void {
    this.#tally = new Tally(this.#tally.table.filter(() => false));
    this.#newer = [];
    this.#now = -Infinity;
    this.#turn();
  }

  snapshot(): Frequencies<K> {
    return new Frequencies(this.#tally);
  }

  #recount(id: number): void {
    if (id >= 0) this.#tally.set(id, (this.#olderCounts[id] ?? 0) + (this.#newerCounts[id] ?? 0));
    this.#tally.total = this.#olderTotal + this.#newerTotal;
  }

  /** Makes the newer values the older ones. It visits each of them anyway, so this is when ids can change. */
  #turn(): void {
    const tally = this.#tally;
    let last = -1;
    const isSparse = tally.table.isSparse(0);
    const ids = tally.counts.map((count) => (isSparse && count === 0 ? -1 : ++last));
    if (isSparse) this.#tally = tally.compacted();
    const counts = (this.#olderCounts = this.#tally.counts.map(() => 0));
    this.#newerCounts = [...counts];
    this.#older = this.#newer.reverse();
    this.#newer = [];
    this.#olderTotal = this.#newerTotal = 0;
    for (const arrival of this.#older) {
      const { weight } = arrival;
      arrival.rest = this.#olderTotal;
      this.#olderTotal += weight;
      if (weight === 0) continue;
      arrival.weight = counts[(arrival.id = ids[arrival.id])];
      counts[arrival.id] += weight;
    }
  }
}
