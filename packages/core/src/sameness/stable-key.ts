import { describe } from '../arguments/checks.js';
import { encode } from './encode.js';
import { toRules, type Sameness } from './rules.js';
import * as tag from './tokens.js';

/** Users store these keys. Any change to the text that follows needs a new version, beside this one. */
const VERSION = 'ow1:';

/**
 * Text that is equal exactly when the values are the same, in any process, runtime and release: a key for
 * Redis, a database or a partitioner. Compare only keys that were made with the same options.
 *
 * @throws `TypeError` for a class instance, or anything that is compared by identity.
 * @example
 * ```ts
 * import { stableKey } from '@orderwise/core';
 *
 * console.log(stableKey({ route: ['SFO', 'JFK'], day: 3 }, { ignoreOrder: true }));
 * // → ow1:{"day":3,"route":["JFK","SFO"]}
 * ```
 */
export function stableKey(value: unknown, options?: Sameness): string {
  // Printing costs far more a byte than copying, so shared parts may unfold less far here.
  const rules = { ...toRules('stableKey', options), copyAllowance: 2 ** 21, identify: refuseIdentity };
  const { bytes } = encode(value, rules);
  return VERSION + new Printer(bytes).value();
}

function refuseIdentity(value: unknown): never {
  const cause = typeof value === 'object' ? 'a class instance' : describe(value);
  throw new TypeError(
    `stableKey: ${cause} means nothing to another process; convert it to plain data first.`,
  );
}

const CONSTANTS: Record<number, string | undefined> = {
  [tag.UNDEFINED]: 'undefined',
  [tag.NULL]: 'null',
  [tag.FALSE]: 'false',
  [tag.TRUE]: 'true',
  [tag.NAN]: 'NaN',
};

/** Prints a code. The encoder has settled what is the same; the text owes nothing to its byte layout. */
class Printer {
  readonly #bytes: Uint8Array;
  #at = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  value(): string {
    const token = this.#token();
    switch (token) {
      case tag.FLOAT:
        return String(new DataView(this.#bytes.buffer).getFloat64((this.#at += 8) - 8));
      case tag.STRING:
        // Lone surrogates come out escaped, so they stay distinct in UTF-8.
        return JSON.stringify(this.#text());
      case tag.BIGINT:
        return this.#string().replace(/\w+/, (digits) => `${BigInt(`0x${digits}`)}n`);
      case tag.BYTES: {
        const length = this.#token();
        return `[${this.#bytes.subarray(this.#at, (this.#at += length)).join()}]`;
      }
      case tag.LIST:
        return `[${this.#members().join()}]`;
      case tag.BAG:
        return `[${this.#members().sort().join()}]`;
      case tag.RECORD:
        return `{${this.#members(true).join()}}`;
      case tag.KIND:
        return `${this.#string()}(${this.value()})`;
      default:
        return CONSTANTS[token] ?? String(tag.tokenInteger(token));
    }
  }

  #members(areNamed = false): string[] {
    const members: string[] = [];
    while (this.#bytes[this.#at] !== tag.END)
      members.push(areNamed ? `${this.value()}:${this.value()}` : this.value());
    this.#at++;
    return members;
  }

  #string(): string {
    this.#at++;
    return this.#text();
  }

  #text(): string {
    let text = '';
    for (let left = this.#token(); left > 0;) {
      const units: number[] = [];
      for (; left > 0 && units.length < 4096; left--) units.push(this.#token());
      text += String.fromCharCode(...units);
    }
    return text;
  }

  #token(): number {
    let token = 0;
    for (let shift = 0; ; shift += 7) {
      const byte = this.#bytes[this.#at++];
      token |= (byte & 127) << shift;
      if (byte < 128) return token;
    }
  }
}
