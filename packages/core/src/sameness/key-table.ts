import { lengthOf } from '../arguments/text.js';
import { CodeIndex } from './codes/code-index.js';
import type { Code } from './codes/code.js';
import { Dictionary } from './codes/dictionary.js';
import { encodeReplaced, isEncoding, replaced } from './encode.js';
import type { Rules } from './rules.js';
import { renumbering } from './table/renumbering.js';
import { StringIndex } from './table/string-index.js';
import { NATIVE_LENGTH, SLACK, SMALL_INTEGERS } from './table/thresholds.js';

/** A key weighs 1 more for each so many words or characters. */
const LENGTH_PER_WEIGHT = 64;

/** No user's code runs between writing an integer here and looking it up, so all tables share it. */
const word = /* @__PURE__ */ new Int32Array(1);

/** A value made ready for a table. Strings and 32-bit integers stand for themselves. */
export type Key = Code | string | number;

/**
 * Numbers distinct values 0, 1, 2… in order of arrival. Every collection is one of these beside arrays
 * indexed by id. Nothing is deleted: an owner calls {@link release} as ids die, and takes a copy without them
 * once the table {@link isSparse}. That is O(1) amortised, and whoever holds the old table can still read it.
 *
 * Only {@link key} runs a user's code, which may call the owner back. So call it first, and only then read
 * any state, the table included.
 */
export class KeyTable {
  /** While no instance lives, a full collection discards the class's compiled code. */
  static readonly keptAlive: unknown = new this({} as Rules);

  /** The number of ids given out, dead ones too. */
  length = 0;
  /** An id weighs 1, and one with a large key more, so that large dead keys are dropped sooner. By id, and sparse. */
  readonly #extraWeights: number[] = [];
  #extraWeight = 0;
  #deadWeight = 0;
  readonly #rules: Rules;
  #dictionary = new Dictionary();
  #codes: CodeIndex | undefined;
  #smallIntegers: number[] = [];
  /** Each is a code of one word. */
  #otherIntegers: CodeIndex | undefined;
  #strings = new StringIndex();

  constructor(rules: Rules) {
    this.#rules = rules;
  }

  /** Reads a value. The key is valid until any other value is read. */
  key(value: unknown): Key {
    return ownKeyOf(value) ?? this.#encode(value);
  }

  /** The key's id, or -1. */
  find(key: Key): number {
    return this.#claim(key, -1, 0);
  }

  /** The key's id. It gets the next one if it has none, or one below `floor`. */
  add(key: Key, floor = 0): number {
    const id = this.#claim(key, this.length, floor);
    if (id === this.length) this.#issue(extraWeightOf(key));
    return id;
  }

  /** Notes that an id is dead. It can still be found, and must be told from a living one by the owner. */
  release(id: number): void {
    this.#deadWeight += 1 + this.#extraWeightAt(id);
    this.#strings.noteDeparture();
  }

  /** Whether more than half of the table is dead, so that a copy without the dead pays. */
  isSparse(): boolean {
    return this.#deadWeight > (this.length + this.#extraWeight) / 2 + SLACK;
  }

  /** A table of the ids that `isAlive` accepts, numbered from 0 in the same order. */
  filter(isAlive: (id: number) => boolean): KeyTable {
    return this.#renumber(renumbering(this.length, isAlive), false);
  }

  /** As {@link filter}, by a {@link renumbering}, where nobody will use this table again. The new one takes its memory. */
  compact(ids: Int32Array): KeyTable {
    return this.#renumber(ids, true);
  }

  #encode(value: unknown): Key {
    const rules = this.#rules;
    if (!rules.replacer) return encodeReplaced(value, rules, this.#dictionary);
    // An instance may stand for a string or an integer, and must then be looked up as one.
    const standIn = replaced(value, rules);
    return ownKeyOf(standIn) ?? encodeReplaced(standIn, rules, this.#dictionary);
  }

  #renumber(ids: Int32Array, recycles: boolean): KeyTable {
    const copy = new KeyTable(this.#rules);
    for (let id = 0; id < ids.length; id++) if (ids[id] >= 0) copy.#issue(this.#extraWeightAt(id));
    // An empty table starts a new dictionary, unless a key is being read under the old one.
    if (copy.length > 0 || isEncoding()) {
      this.#dictionary.close();
      copy.#dictionary = this.#dictionary;
      copy.#codes = this.#codes?.renumber(ids, recycles);
      copy.#smallIntegers = this.#smallIntegers.map((id) => ids[id] ?? -1);
      copy.#otherIntegers = this.#otherIntegers?.renumber(ids, recycles);
      copy.#strings = this.#strings.renumber(ids, recycles);
    }
    return copy;
  }

  #extraWeightAt(id: number): number {
    return id < this.#extraWeights.length ? (this.#extraWeights[id] ?? 0) : 0;
  }

  #issue(extraWeight: number): void {
    if (extraWeight > 0) {
      this.#extraWeights[this.length] = extraWeight;
      this.#extraWeight += extraWeight;
    }
    this.length++;
  }

  /** The key's id, unless it has none or one below `floor`. Then `id`, which is stored unless it is -1. */
  #claim(key: Key, id: number, floor: number): number {
    if (typeof key === 'string') return this.#strings.claim(key, id, floor);
    if (typeof key === 'number') return this.#claimInteger(key, id, floor);
    this.#codes ??= new CodeIndex();
    return this.#codes.claim(key.words, key.length, id, floor);
  }

  #claimInteger(integer: number, id: number, floor: number): number {
    if ((integer & (SMALL_INTEGERS - 1)) !== integer) return this.#claimOtherInteger(integer, id, floor);
    const held = this.#smallIntegers[integer] ?? -1;
    if (held >= floor) return held;
    this.#smallIntegers[integer] = id;
    return id;
  }

  #claimOtherInteger(integer: number, id: number, floor: number): number {
    word[0] = integer;
    this.#otherIntegers ??= new CodeIndex();
    return this.#otherIntegers.claim(word, 1, id, floor);
  }
}

/** The key of a value that stands for itself. */
function ownKeyOf(value: unknown): string | number | undefined {
  if (typeof value === 'string') return lengthOf(value) <= NATIVE_LENGTH ? value : undefined;
  return typeof value === 'number' && (value | 0) === value ? value | 0 : undefined;
}

function extraWeightOf(key: Key): number {
  if (typeof key === 'number') return 0;
  const length = typeof key === 'string' ? lengthOf(key) : key.length;
  return length < LENGTH_PER_WEIGHT ? 0 : Math.floor(length / LENGTH_PER_WEIGHT);
}
