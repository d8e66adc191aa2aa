import { checkSize, reject } from '../arguments/checks.js';
import type { Order } from '../order/criteria.js';
import type { SortedView } from './sorted-view.js';

/** A change to a live list. Ids that it does not hold are ignored. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- so that `Change<T>` fits ids of any type
export type Change<T, Id = any> =
  | { readonly type: 'upsert'; readonly item: T }
  | { readonly type: 'remove'; readonly id: Id }
  | { readonly type: 'pin'; readonly id: Id; readonly index?: number | undefined }
  | { readonly type: 'unpin'; readonly id: Id }
  | { readonly type: 'sort'; readonly order: Order<T> };

/** The indexes on screen: from `start` up to, and not including, `end`. */
export interface Viewport {
  readonly start: number;
  readonly end: number;
}

/** What is on screen of a live list. */
export interface Page<T> {
  /** The visible items. The first stands at index `start`. */
  readonly items: readonly T[];
  readonly start: number;
  /** The number of items in the whole list. */
  readonly total: number;
}

/** Applies changes to a view, and decides which of them show. */
export class LiveList<T, Id> {
  readonly #caller: string;
  readonly #view: SortedView<T, Id, unknown>;
  #start = 0;
  #end: number;
  /** A copy of the last page's items, since whoever got the page may reorder them. */
  #shown: readonly T[] = [];
  #total = 0;

  /** Until the first `show`, the items before `end` are visible. */
  constructor(caller: string, view: SortedView<T, Id, unknown>, end: number) {
    this.#caller = caller;
    this.#view = view;
    this.#end = end;
  }

  /** The new page, or `undefined` if the last one still holds. */
  apply(input: Change<T, Id> | readonly Change<T, Id>[]): Page<T> | undefined {
    const changes = (Array.isArray(input) ? input : [input]) as readonly Change<T, Id>[];
    const upserted: T[] = [];
    let applied = 0;
    for (const change of changes) {
      if (typeof change !== 'object' || !change)
        reject(this.#caller, 'a change', change, 'an object: { type, … }');
      if (change.type === 'upsert') upserted.push(this.#field(change, 'item'));
      else {
        this.#view.upsertAll(upserted.slice(applied, (applied = upserted.length)));
        this.#change(change);
      }
    }
    this.#view.upsertAll(upserted.slice(applied));
    const items = this.#view.slice(this.#start, this.#end);
    const isSame =
      this.#view.size === this.#total &&
      items.every((item, i) => Object.is(item, this.#shown[i])) &&
      !shareAny(items, upserted);
    return isSame ? undefined : this.#page(items);
  }

  show(viewport: Viewport): Page<T> {
    const caller = this.#caller;
    if (typeof viewport !== 'object' || !viewport)
      reject(caller, 'a viewport', viewport, 'an object: { start, end }');
    const start = checkSize(caller, "a viewport's start", viewport.start);
    const end = checkSize(caller, "a viewport's end", viewport.end);
    if (end < start) reject(caller, "a viewport's end", end, `at least its start, ${start}`, RangeError);
    return this.#page(this.#view.slice((this.#start = start), (this.#end = end)));
  }

  #change(change: Exclude<Change<T, Id>, { type: 'upsert' }>): unknown {
    const caller = this.#caller;
    switch (change.type) {
      case 'remove':
        return this.#view.remove(this.#field(change, 'id'));
      case 'pin':
        return this.#view.pin(this.#field(change, 'id'), change.index);
      case 'unpin':
        return this.#view.unpin(this.#field(change, 'id'));
      case 'sort':
        return this.#view.sort(this.#field(change, 'order'));
      default:
        reject(
          caller,
          "a change's type",
          (change as Change<T>).type,
          "'upsert', 'remove', 'pin', 'unpin' or 'sort'",
        );
    }
  }

  #field<C extends Change<T, Id>, F extends keyof C & string>(change: C, name: F): C[F] {
    if (change[name] === undefined)
      reject(this.#caller, `the ${name} of a change to ${change.type}`, undefined, 'given');
    return change[name];
  }

  #page(items: T[]): Page<T> {
    this.#shown = [...items];
    this.#total = this.#view.size;
    return { items, start: this.#start, total: this.#total };
  }
}

function shareAny<T>(items: T[], others: T[]): boolean {
  if (others.length <= 1) return others.length === 1 && items.includes(others[0]);
  const set = new Set(others);
  return items.some((item) => set.has(item));
}
