import { ValueMap } from '../collections/value-map.js';

/** The ids that have each count, kept as circular linked lists. */
export class CountGroups {
  /** Weights can give more distinct counts than a native Map holds. */
  readonly #heads = new ValueMap<number, number>();
  readonly #next: number[] = [];
  readonly #previous: number[] = [];

  constructor(counts: readonly number[]) {
    counts.forEach((count, id) => this.move(id, 0, count));
  }

  /** In no particular order. */
  idsWith(count: number): number[] {
    const head = this.#heads.get(count);
    if (head === undefined) return [];
    const ids = [head];
    for (let id = this.#next[head]; id !== head; id = this.#next[id]) ids.push(id);
    return ids;
  }

  /** A count of 0 is no group. */
  move(id: number, from: number, to: number): void {
    if (from > 0) {
      const next = this.#next[id];
      this.#link(this.#previous[id], next);
      if (next === id) this.#heads.delete(from);
      else this.#heads.set(from, next);
    }
    this.#link(id, id);
    if (to === 0) return;
    const head = this.#heads.get(to);
    if (head === undefined) this.#heads.set(to, id);
    else {
      this.#link(this.#previous[head], id);
      this.#link(id, head);
    }
  }

  #link(id: number, next: number): void {
    this.#next[id] = next;
    this.#previous[next] = id;
  }
}
