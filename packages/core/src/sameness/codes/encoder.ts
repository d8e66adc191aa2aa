import { isTypedArray, type TypedArray } from '../../arguments/iterables.js';
import { tagOf } from '../../arguments/tag-of.js';
import { lengthOf } from '../../arguments/text.js';
import type { Stage } from '../graph/stages.js';
import {
  ignoresOrder,
  ignoresRepeats,
  isLooseInside,
  isObject,
  valuesOf,
  type Contents,
  type Layout,
} from '../kinds/contents.js';
import { bareKeys, contentsOf } from '../kinds/read.js';
import type { Rules } from '../rules.js';
import {
  BAG_TOKENS,
  LARGE_CODE,
  LONG_LIST,
  MEDIUM_CODE,
  REMEMBER_EVERY,
  REMEMBERED_PART,
  SHALLOW_DEPTH,
  SHORT_LIST,
} from '../thresholds.js';
import { Trail } from '../trail.js';
import { Appendix } from './appendix.js';
import { Code } from './code.js';
import type { Dictionary } from './dictionary.js';
import { KnownParts } from './known-parts.js';
import { writeLeadingIntegers } from './leading-integers.js';
import { Repeats } from './repeats.js';
import { serialOf } from './serial-of.js';
import { shapeOf, signatureOf, type Shape } from './shapes.js';
import { sortTokens } from './sort-tokens.js';
import * as tag from './tokens.js';

/** Towards the cost of a code, a part that goes to the appendix counts as a member for every so many bytes. */
const BYTES_PER_MEMBER = 32;

/**
 * Writes a value as a tree, with its large parts in an appendix. The code depends on the contents alone: remembering
 * a shared part only saves reading it again. It never calls `replacer`.
 */
export class Encoder {
  /** While no instance lives, a full collection discards the class's compiled code. */
  static readonly keptAlive: unknown = new this();

  readonly code = new Code();
  rules!: Rules;
  dictionary: Dictionary | undefined;
  readonly #tokens = new Int32Array(BAG_TOKENS);
  readonly #appendix = new Appendix();
  /** Whether the value has an object or a long string inside. Otherwise the appendix and the fields below are untouched. */
  #hasParts = false;
  #trail: Trail | undefined;
  #known: KnownParts | undefined;
  /** The last part of `REMEMBERED_PART` members that held no other such. It comes again if rows share it. */
  #lastPart: object | undefined;
  /** The cost at which the next object is remembered. */
  #nextMemory = REMEMBER_EVERY;

  /** The bytes of its larger buffer. */
  get capacity(): number {
    return Math.max(this.code.bytes.length, this.#appendix.capacity);
  }

  /**
   * Makes the value's code the only one, unless two of its parts get one name. Returns whether it did.
   * It throws for a cycle, and for a deep value that comes without its stages. Call {@link forget} then.
   */
  writeTree(value: unknown, loose: boolean, stages?: readonly Stage[]): boolean {
    this.code.clear();
    if (stages) this.#stages(stages);
    this.appendWhole(value, loose);
    if (!this.#hasParts) return true;
    this.#appendix.writeTo(this.code);
    const { hasClash } = this.#appendix;
    this.forget();
    return !hasClash;
  }

  /** Lets go of the last value. */
  forget(): void {
    this.#appendix.clear();
    this.#hasParts = false;
    this.#trail = undefined;
    this.#known = undefined;
    this.#lastPart = undefined;
    this.#nextMemory = REMEMBER_EVERY;
  }

  /** Adds a value's code. It needs no appendix if no object or long string is among its members. */
  appendWhole(value: unknown, loose: boolean): void {
    if (isObject(value)) this.#object(value, loose, 1);
    else this.#leaf(value);
  }

  #stages(stages: readonly Stage[]): void {
    for (const { contents, loose } of stages) {
      this.#part(contents, loose, 1);
      this.#remember(contents, loose, 0);
      this.code.end = 0;
    }
  }

  /** A member of a list or a bag. Its strings are often tags, which the dictionary shortens. */
  #member(value: unknown, loose: boolean, depth: number): void {
    const token = typeof value === 'string' ? this.#word(value) : tag.NO_TOKEN;
    if (token !== tag.NO_TOKEN) this.code.token(token);
    else this.#field(value, loose, depth);
  }

  /** A value in a record. Its strings are often unique, and spelling them is faster than looking them up. */
  #field(value: unknown, loose: boolean, depth: number): void {
    if (typeof value === 'string') {
      if (lengthOf(value) < LARGE_CODE) this.code.text(value);
      else this.#longText(value);
    } else if (isObject(value)) this.#part(value, loose, depth + 1);
    else this.#leaf(value);
  }

  /** An object inside another. */
  #part(value: object, loose: boolean, depth: number): void {
    const { code } = this;
    this.#hasParts = true;
    if (this.#known?.recall(value, loose, code)) {
      // Where one part is shared, others are likely to be, so each recall earns one more memory.
      this.#nextMemory -= REMEMBER_EVERY;
      return;
    }
    if (depth > SHALLOW_DEPTH) this.#descend(value, depth);
    const { end: start, cost } = code;
    const previous = this.#lastPart;
    this.#object(value, loose, depth);
    if (code.end - start >= LARGE_CODE) this.#setAside(start);
    const size = code.cost - cost;
    if (size < REMEMBERED_PART) return;
    if (this.#lastPart === previous) this.#lastPart = value;
    const isWorthIt = value === previous || size >= REMEMBER_EVERY || code.cost >= this.#nextMemory;
    if (isWorthIt) this.#remember(value, loose, start);
  }

  /** Moves the last part to the appendix. Returns whether such a part was there already. */
  #setAside(start: number): boolean {
    const { code } = this;
    code.cost += Math.ceil((code.end - start) / BYTES_PER_MEMBER);
    return this.#appendix.take(code, start);
  }

  #descend(value: object, depth: number): void {
    this.#trail ??= new Trail();
    this.#trail.enter(value, depth);
  }

  /** Remembering every part would slow a plain tree. One in a while is enough, as it is never read again. */
  #remember(part: object | string, loose: boolean, start: number): void {
    this.#known ??= new KnownParts();
    this.#known.remember(part, loose, this.code, start);
    this.#nextMemory = Math.min(this.#nextMemory, this.code.cost) + REMEMBER_EVERY;
  }

  /** A string is remembered only once it recurs, since a Map is slow with many long ones of one length. */
  #longText(text: string): void {
    const { code } = this;
    this.#hasParts = true;
    if (this.#known?.recall(text, false, code)) return;
    const start = code.end;
    code.text(text);
    if (this.#setAside(start)) this.#remember(text, false, start);
  }

  #leaf(value: unknown): void {
    const { code } = this;
    const token = tag.tokenOf(value);
    if (token !== tag.NO_TOKEN) code.token(token);
    else if (typeof value === 'number') code.float(value);
    else if (typeof value === 'string') code.text(value);
    else if (typeof value === 'bigint') {
      code.token(tag.BIGINT);
      code.text(value.toString(16));
    } else this.#identity(value);
  }

  #identity(value: unknown): void {
    this.code.token(tag.IDENTITY);
    this.#leaf(serialOf(value));
  }

  #word(text: string): number {
    return this.dictionary ? this.dictionary.word(text) : tag.NO_TOKEN;
  }

  #object(value: object, loose: boolean, depth: number): void {
    if (Array.isArray(value)) return this.#members('array', value, loose, depth);
    const names = bareKeys(value, this.rules);
    if (names) this.#record(names, valuesOf(value, names), loose, depth);
    else this.#contents(contentsOf(value, this.rules), loose, depth);
  }

  #contents({ type, layout, members, names }: Contents, loose: boolean, depth: number): void {
    if (layout === 'identity') return this.#identity(type);
    if (type !== undefined) {
      this.code.token(tag.TYPE);
      if (typeof type === 'string') this.#type(type);
      else this.#identity(type);
    }
    if (layout === 'record') this.#record(names, members as unknown[], loose, depth);
    else if (!isTypedArray(members)) this.#members(layout, members as unknown[], loose, depth);
    else if (ignoresOrder(layout, loose)) this.#members(layout, Array.from(members), loose, depth);
    else this.#numbers(members);
  }

  /** A typed array in order. */
  #numbers(numbers: TypedArray): void {
    const { code } = this;
    const { length } = numbers;
    code.cost += length;
    if (tagOf(numbers) === 'Uint8Array') return code.raw(numbers as Uint8Array);
    code.token(tag.LIST);
    for (let i = 0; i < length; i++) this.#leaf(numbers[i]);
    code.token(tag.END);
  }

  #type(name: string): void {
    const token = this.#word(name);
    if (token !== tag.NO_TOKEN) this.code.token(token);
    else this.code.text(name);
  }

  #record(names: readonly string[], values: readonly unknown[], loose: boolean, depth: number): void {
    const { code } = this;
    code.cost += names.length;
    const shape = shapeOf(names);
    const { order } = shape;
    const token = this.dictionary ? this.dictionary.shape(shape) : tag.NO_TOKEN;
    code.token(tag.RECORD);
    if (token !== tag.NO_TOKEN) code.token(token);
    else this.#names(shape);
    for (let i = 0; i < order.length; i++) this.#field(values[order[i]], loose, depth);
  }

  /** A few names are quicker to write than to join, and many are quicker to write as one string. */
  #names(shape: Shape): void {
    const { names, order } = shape;
    if (names.length > SHORT_LIST) return this.code.text(signatureOf(shape));
    this.code.token(tag.integerToken(names.length));
    for (let i = 0; i < order.length; i++) this.code.text(names[order[i]]);
  }

  #members(layout: Layout, members: readonly unknown[], loose: boolean, depth: number): void {
    const { code, rules } = this;
    const inside = isLooseInside(layout, loose, rules);
    // Read once, as these arrays come in every layout that V8 has, which makes each read a look-up.
    const { length } = members;
    code.cost += length;
    if (ignoresOrder(layout, loose)) {
      const distinct = ignoresRepeats(layout, loose, rules);
      code.token(tag.BAG);
      if (!this.#bagOfTokens(members, length, distinct)) this.#bag(members, distinct, inside, depth);
    } else {
      code.token(layout === 'tuple' ? tag.TUPLE : tag.LIST);
      const written = writeLeadingIntegers(code, members, length);
      if (length >= LONG_LIST) this.#longList(members, written, inside, depth);
      else for (let i = written; i < length; i++) this.#member(members[i], inside, depth);
    }
    code.token(tag.END);
  }

  #longList(members: readonly unknown[], from: number, loose: boolean, depth: number): void {
    const { code } = this;
    const { length } = members;
    let repeats: Repeats | undefined;
    for (let i = from; i < length; i++) {
      const start = code.end;
      this.#member(members[i], loose, depth);
      if (code.end - start < MEDIUM_CODE) continue;
      repeats ??= new Repeats(length);
      repeats.shorten(code, start);
    }
  }

  /** Sorts the members as integers. Returns false, having written nothing, if one takes more than a token. */
  #bagOfTokens(members: readonly unknown[], length: number, distinct: boolean): boolean {
    const tokens = length > BAG_TOKENS ? new Int32Array(length) : this.#tokens;
    for (let i = 0; i < length; i++) {
      const member = members[i];
      const token = typeof member === 'string' ? this.#word(member) : tag.tokenOf(member);
      if (token === tag.NO_TOKEN) return false;
      tokens[i] = token;
    }
    sortTokens(tokens, length);
    this.code.tokens(tokens, length, distinct);
    return true;
  }

  /** Sorts the members by their codes. */
  #bag(members: readonly unknown[], distinct: boolean, loose: boolean, depth: number): void {
    const starts: number[] = [];
    for (let i = 0; i < members.length; i++) {
      starts.push(this.code.end);
      this.#member(members[i], loose, depth);
    }
    this.code.sort(starts, distinct);
  }
}
