const MAX_DEPTH = 1000;

/** Parts this shallow are not checked for cycles: one that is in a cycle comes round again deeper. */
const SHALLOW = 2;

// Work is counted in bytes written, a few nanoseconds each, plus a charge for whatever else takes time.
const WORK_PER_PART = 32;
export const WORK_PER_MEMBER = 16;

/** Only parts this costly are remembered. Repeating lighter ones is linear in the size of the input. */
const HEAVY = 1024;

/** Work on repeated parts may reach this much, plus `REPEATS_PER_UNIT` times all other work. */
const REPEAT_ALLOWANCE = 2 ** 24;
const REPEATS_PER_UNIT = 16;

/** Stops the walk of a value that is cyclic, too deep, or made of shared parts that unfold without bound. */
export class Limits {
  /** Work other than writing bytes. */
  work = 0;
  /** The share of all work that went into heavy parts met before. */
  repeated = 0;
  #depth = 0;
  readonly #path: object[] = [];
  #heavy: Set<object> | undefined;

  enter(caller: string, part: object): void {
    this.work += WORK_PER_PART + this.#depth;
    if (++this.#depth <= SHALLOW) return;
    if (this.#path.includes(part)) refuse(TypeError, caller, 'contains a cycle');
    if (this.#depth > MAX_DEPTH) refuse(RangeError, caller, `nests deeper than ${MAX_DEPTH} levels`);
    this.#path.push(part);
  }

  /** `cost` is the work that the part took, `spent` all work so far, `repeated` that field on entering. */
  leave(caller: string, part: object, cost: number, spent: number, repeated: number): void {
    if (this.#depth-- > SHALLOW) this.#path.pop();
    if (this.#depth === 0) {
      this.work = this.repeated = 0;
      this.#heavy = undefined;
    } else if (cost >= HEAVY) {
      if ((this.#heavy ??= new Set()).has(part)) this.repeated = repeated + cost;
      this.#heavy.add(part);
      if (this.repeated > REPEAT_ALLOWANCE + REPEATS_PER_UNIT * (spent - this.repeated)) {
        refuse(RangeError, caller, 'repeats its shared parts too often to unfold');
      }
    }
  }
}

function refuse(Type: ErrorConstructor, caller: string, cause: string): never {
  throw new Type(`${caller}: the value ${cause}; compare a part of it, such as an id, selected with key.`);
}
