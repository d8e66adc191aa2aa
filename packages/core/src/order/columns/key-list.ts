import { allocate } from '../allocate.js';
import type { Criterion } from '../criteria.js';
import { isBlank } from '../keys/blanks.js';
import { ARRAY, BLANK, kindOf, NUMBER, STRING, UNKNOWN } from '../keys/kinds.js';
import { checkKey, mapParts } from '../keys/natural-order.js';
import { TUPLE_LENGTH } from '../thresholds.js';

/**
 * The keys of a list under one criterion, each at the index of its item. They are in `numbers` or in `parts` for as
 * long as all of them fit there, which spares the collector, and otherwise in `values`.
 */
export interface KeyList {
  readonly criterion: Criterion<never>;
  readonly length: number;
  /** Whether these keys are parts of tuples. Those are not split any further. */
  readonly isPart: boolean;
  numbers: Float64Array | undefined;
  /** For tuples, which are arrays with one number of parts: the keys at each place. A long one's end is one part. */
  parts: KeyList[] | undefined;
  values: unknown[] | undefined;
  /** The union of the kinds in `values`. Under a user's `compare`, every kind is unknown. */
  kinds: number;
  /** 1 at each index whose key is blank, if any is. A blank in place of a tuple is blank in every part too. */
  blanks: Uint8Array | undefined;
}

/** Runs `by` once on the item at each of `indexes`. */
export function readKeys<T>(items: ArrayLike<T>, indexes: Int32Array, criterion: Criterion<T>): KeyList {
  const { by } = criterion;
  const list = newKeyList(criterion, items.length, false);
  for (let i = 0; i < indexes.length; i++) add(list, indexes[i], by(items[indexes[i]]));
  return list;
}

function newKeyList(
  criterion: Criterion<never>,
  length: number,
  isPart: boolean,
  blanks?: Uint8Array,
): KeyList {
  return {
    criterion,
    length,
    isPart,
    numbers: undefined,
    parts: undefined,
    values: undefined,
    kinds: 0,
    blanks,
  };
}

function add(list: KeyList, index: number, key: unknown): void {
  if (list.numbers && typeof key === 'number' && !Number.isNaN(key)) list.numbers[index] = key;
  else if (list.values && list.kinds === STRING && typeof key === 'string') list.values[index] = key;
  else addByKind(list, index, key, list.criterion.compare ? kindForCompare(key) : kindOf(key));
}

function kindForCompare(key: unknown): number {
  return isBlank(key) ? BLANK : UNKNOWN;
}

function addByKind(list: KeyList, index: number, key: unknown, kind: number): void {
  const { criterion, parts, values } = list;
  if (kind === BLANK) {
    list.blanks ??= allocate(Uint8Array, list.length);
    list.blanks[index] = 1;
    for (const part of parts ?? []) add(part, index, key);
  } else if (kind === UNKNOWN && !criterion.compare) {
    add(list, index, checkKey(criterion, key));
  } else if (values) {
    // Every part of an array must have an order, whether or not the sort gets to it.
    values[index] = kind === ARRAY ? mapParts(criterion, key, checkKey) : key;
    list.kinds |= kind;
  } else if (kind === ARRAY && parts && parts.length === countParts(key as unknown[])) {
    addParts(parts, index, key as unknown[]);
  } else {
    if (list.numbers || parts) moveToValues(list, index);
    else makeRoomFor(list, key, kind);
    add(list, index, key);
  }
}

/** None for a long typed array, which is compared where it lies, and never copied. */
function countParts(array: unknown[]): number | undefined {
  if (array.length <= TUPLE_LENGTH) return array.length;
  return Array.isArray(array) ? TUPLE_LENGTH + 1 : undefined;
}

function addParts(parts: KeyList[], index: number, tuple: unknown[]): void {
  for (let place = 0; place < parts.length; place++) {
    add(parts[place], index, place < TUPLE_LENGTH ? tuple[place] : tuple.slice(place));
  }
}

/** The first key that is not blank chooses where the keys are kept. */
function makeRoomFor(list: KeyList, key: unknown, kind: number): void {
  const { criterion, length, blanks } = list;
  const newPart = (): KeyList => newKeyList(criterion, length, true, blanks?.slice());
  const partCount = kind === ARRAY && !list.isPart ? countParts(key as unknown[]) : undefined;
  if (partCount !== undefined) list.parts = Array.from({ length: partCount }, newPart);
  else if (kind === NUMBER && typeof key === 'number') list.numbers = allocate(Float64Array, length);
  else list.values = new Array<unknown>(length);
}

/** Keys come in order of index, so none is at `end` or after it. */
function moveToValues(list: KeyList, end: number): void {
  const values = new Array<unknown>(list.length);
  for (let index = 0; index < end; index++) values[index] = keyAt(list, index);
  list.values = values;
  list.kinds = list.numbers ? NUMBER : ARRAY;
  list.numbers = undefined;
  list.parts = undefined;
}

function keyAt({ numbers, parts, values, blanks }: KeyList, index: number): unknown {
  if (blanks?.[index]) return undefined;
  if (!parts) return (numbers ?? values)?.[index];
  const keys = parts.map((part) => keyAt(part, index));
  // An index that was never read has no end.
  const end = keys.splice(TUPLE_LENGTH)[0] as Iterable<unknown> | undefined;
  return end ? [...keys, ...end] : keys;
}
