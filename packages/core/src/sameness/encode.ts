import { isTypedArray } from '../arguments/iterables.js';
import { tagOf } from '../arguments/tag-of.js';
import { Code } from './code.js';
import type { Dictionary } from './dictionary.js';
import { is, isOpaque, isPlain } from './kinds.js';
import { Limits, WORK_PER_MEMBER } from './limits.js';
import type { Rules } from './rules.js';
import { serialOf } from './serial-of.js';
import { sortNames, sortTokens } from './short-sorts.js';
import { BAG_TOKENS, KEPT_BYTES, SPREAD_LENGTH } from './thresholds.js';
import * as tag from './tokens.js';

let idle: Encoder | undefined;

/** How many values are being encoded: more than one when a getter or `toJSON` calls the library. */
export let encoding = 0;

/**
 * The code of a value, valid until the next call. Codes can be compared if they were made under the same
 * rules and dictionary.
 */
export function encode(value: unknown, rules: Rules, dictionary?: Dictionary): Code {
  // A call from inside the walk finds no idle encoder, and one that throws never hands its own back.
  const encoder = idle ?? new Encoder();
  idle = undefined;
  encoding++;
  try {
    const code = encoder.run(value, rules, dictionary);
    if (code.bytes.length <= KEPT_BYTES) idle = encoder;
    return code;
  } finally {
    encoding--;
  }
}

/** The table of sameness rules. Throughout, `loose` says whether an array at that place ignores order. */
class Encoder {
  readonly #code = new Code();
  readonly #limits = new Limits();
  readonly #tokens = new Int32Array(BAG_TOKENS);
  #rules!: Rules;
  #dictionary: Dictionary | undefined;

  run(value: unknown, rules: Rules, dictionary: Dictionary | undefined): Code {
    this.#rules = rules;
    this.#dictionary = dictionary;
    this.#code.end = 0;
    const loose = rules.ignoreOrder !== false;
    if (typeof value === 'object' && value) this.#object(value, loose);
    else this.#value(value, loose);
    this.#limits.reset();
    this.#dictionary = undefined;
    return this.#code.seal();
  }

  #value(value: unknown, loose: boolean): void {
    const token = this.#token(value);
    if (token !== 0) this.#code.token(token);
    else this.#compound(value, loose);
  }

  /** The one token that stands for a value, or 0 if it takes more. */
  #token(value: unknown): number {
    if (typeof value === 'number') return tag.integerToken(value) || (value === value ? 0 : tag.NAN);
    if (typeof value === 'string') return this.#dictionary?.token(value) ?? 0;
    if (typeof value === 'boolean') return value ? tag.TRUE : tag.FALSE;
    return value === null ? tag.NULL : value === undefined ? tag.UNDEFINED : 0;
  }

  #compound(value: unknown, loose: boolean): void {
    const code = this.#code;
    if (typeof value === 'object') {
      const limits = this.#limits;
      const { work } = limits;
      const start = code.end;
      if (!limits.enter(this.#rules, code, value as object, loose)) return;
      this.#object(value as object, loose);
      limits.leave(this.#rules, code, value as object, loose, start, work);
    } else if (typeof value === 'string') code.text(value);
    else if (typeof value === 'number') code.float(value);
    else if (typeof value === 'bigint') this.#tagged(tag.BIGINT, value.toString(16));
    else this.#identity(value);
  }

  #identity(value: unknown): void {
    this.#tagged(tag.IDENTITY, (this.#rules.identify ?? serialOf)(value));
  }

  #tagged(token: number, value: unknown, loose = false): void {
    this.#code.token(token);
    this.#value(value, loose);
  }

  #array(members: unknown[], loose: boolean): void {
    const deep = this.#rules.ignoreOrder === 'deep';
    if (loose) this.#bag(members, deep, this.#rules.ignoreRepeats);
    else this.#list(members, deep);
  }

  #list(members: unknown[], loose: boolean): void {
    this.#code.token(tag.LIST);
    // A dictionary means that a table will keep the code, so its size counts, and that nobody prints it.
    const written = members.length > SPREAD_LENGTH ? 0 : this.#code.integers(!!this.#dictionary, ...members);
    for (let i = written; i < members.length; i++) this.#value(members[i], loose);
    this.#code.token(tag.END);
  }

  /** Members that are all one token each are sorted as integers, and any others by their bytes. */
  #bag(members: unknown[], loose: boolean, distinct: boolean, areEntries = false): void {
    const code = this.#code;
    const { length } = members;
    const tokens = length > BAG_TOKENS ? new Int32Array(length) : this.#tokens;
    let count = 0;
    while (count < length && (tokens[count] = this.#token(members[count])) !== 0) count++;
    code.token(tag.BAG);
    if (count === length) {
      sortTokens(tokens, length);
      for (let i = 0; i < length; i++)
        if (!distinct || i === 0 || tokens[i] !== tokens[i - 1]) code.token(tokens[i]);
    } else {
      const starts: number[] = [];
      for (const member of members) {
        starts.push(code.end);
        if (areEntries) this.#list(member as unknown[], loose);
        else this.#value(member, loose);
      }
      this.#limits.work += code.end - starts[0];
      code.sort(starts, distinct);
    }
    this.#limits.work += WORK_PER_MEMBER * length;
    code.token(tag.END);
  }

  #record(record: object, loose: boolean): void {
    const names = sortNames(Object.keys(record));
    this.#limits.work += 2 * WORK_PER_MEMBER * names.length;
    this.#code.token(tag.RECORD);
    for (const name of names) {
      this.#value(name, loose);
      this.#value((record as Record<string, unknown>)[name], loose);
    }
    this.#code.token(tag.END);
  }

  #object(value: object, loose: boolean): void {
    if (Array.isArray(value)) return this.#array(value, loose);
    const prototype = Object.getPrototypeOf(value) as object;
    if (isPlain(prototype)) this.#record(value, loose);
    else if (ArrayBuffer.isView(value)) this.#view(value, loose);
    else if (is(value, Date)) {
      this.#tagged(tag.KIND, 'Date');
      this.#value(value.getTime(), loose);
    } else if (is(value, Set)) {
      this.#tagged(tag.KIND, 'Set');
      this.#bag([...value], this.#rules.ignoreOrder === 'deep', false);
    } else if (is(value, Map)) {
      this.#tagged(tag.KIND, 'Map');
      this.#bag([...value], loose, false, true);
    } else if (is(value, RegExp)) {
      this.#tagged(tag.KIND, 'RegExp');
      this.#list([value.source, value.flags], loose);
    } else if (/^(Shared)?ArrayBuffer$/.test(tagOf(value))) {
      this.#tagged(tag.KIND, 'ArrayBuffer');
      this.#code.raw(new Uint8Array(value as ArrayBuffer));
    } else this.#instance(value, prototype, loose);
  }

  #view(view: ArrayBufferView, loose: boolean): void {
    const kind = tagOf(view);
    this.#tagged(tag.KIND, kind);
    if (isTypedArray(view) && (loose || kind !== 'Uint8Array')) this.#array([...view], loose);
    else this.#code.raw(new Uint8Array(view.buffer, view.byteOffset, view.byteLength));
  }

  #instance(value: { toJSON?: () => unknown; message?: unknown }, prototype: object, loose: boolean): void {
    const isError = is(value, Error) as boolean;
    this.#code.token(tag.KIND);
    this.#identity(prototype);
    const converted = !isError && typeof value.toJSON === 'function' ? value.toJSON() : value;
    if (converted !== value) this.#tagged(tag.CONVERTED, converted, loose);
    else if (isError) {
      // Tagged, or a message could pass for the properties of a lookalike that is no Error.
      this.#tagged(tag.KIND, value.message, loose);
      this.#record(value, loose);
    } else if (Object.keys(value).length > 0 && !isOpaque(value, prototype)) this.#record(value, loose);
    else this.#identity(value);
  }
}
