import type { Code } from './code.js';
import type { Rules } from './rules.js';

const MAX_DEPTH = 1000;

/** Parts this shallow are not checked for cycles: one that is in a cycle comes round again deeper. */
const SHALLOW = 2;

// Work is counted in bytes written, a few nanoseconds each, plus a charge for whatever else takes time.
const WORK_PER_PART = 32;
export const WORK_PER_MEMBER = 16;

/** Only parts this costly are remembered. Walking lighter ones again is linear in the size of the input. */
const HEAVY = 1024;

/** The bytes of shared parts that may be copied, beyond half of the code. */
const COPY_ALLOWANCE = 2 ** 24;

/**
 * Keeps the walk of a value in bounds. It stops at a cycle or too much depth. A heavy part that the value
 * shares is walked twice at most and then copied, until the copies grow too large.
 */
export class Limits {
  /** Work other than writing bytes. */
  work = 0;
  #copied = 0;
  /** The whole value is the first level. It needs no check, so a flat one never comes here. */
  #depth = 1;
  readonly #path: object[] = [];
  /** Heavy parts, apart by whether they ignore order, with their codes from the second visit on. */
  #heavy: Map<object, Uint8Array | undefined>[] | undefined;

  /** Returns false, having written its code, if the part need not be walked. */
  enter(rules: Rules, code: Code, part: object, loose: boolean): boolean {
    const known = this.#heavy?.[+loose].get(part);
    if (known) {
      code.append(this.#charge(rules, code, known));
      return false;
    }
    this.work += WORK_PER_PART + this.#depth;
    if (++this.#depth > SHALLOW) {
      if (this.#path.includes(part)) refuse(TypeError, rules, 'contains a cycle');
      if (this.#depth > MAX_DEPTH) refuse(RangeError, rules, `nests deeper than ${MAX_DEPTH} levels`);
      this.#path.push(part);
    }
    return true;
  }

  /** `start` and `work` are the end of the code and the work as they were on entering. */
  leave(rules: Rules, code: Code, part: object, loose: boolean, start: number, work: number): void {
    if (this.#depth-- > SHALLOW) this.#path.pop();
    if (code.end - start + this.work - work >= HEAVY) {
      const heavy = (this.#heavy ??= [new Map(), new Map()])[+loose];
      heavy.set(
        part,
        heavy.has(part) ? this.#charge(rules, code, code.bytes.slice(start, code.end)) : undefined,
      );
    }
  }

  /** Forgets a value that has been walked. */
  reset(): void {
    this.work = this.#copied = 0;
    this.#heavy = undefined;
  }

  #charge(rules: Rules, code: Code, bytes: Uint8Array): Uint8Array {
    this.#copied += bytes.length;
    if (this.#copied > (rules.copyAllowance ?? COPY_ALLOWANCE) + code.end / 2) {
      refuse(RangeError, rules, 'repeats its shared parts too often');
    }
    return bytes;
  }
}

function refuse(Type: ErrorConstructor, { caller }: Rules, cause: string): never {
  throw new Type(`${caller}: the value ${cause}; select a part of it with key.`);
}
