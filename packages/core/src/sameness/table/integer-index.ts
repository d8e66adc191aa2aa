import { CodeIndex } from '../codes/code-index.js';
import { SMALL_INTEGERS } from './thresholds.js';

/** No user's code runs between writing this and looking it up, so all tables share it. */
const word = /* @__PURE__ */ new Int32Array(1);

/** A table from 32-bit integers to ids. A small one is an index into an array, and any other a code of one word. */
export class IntegerIndex {
  #small: number[] = [];
  #others: CodeIndex | undefined;

  /** The integer's id, unless it has none or one below `floor`. Then `id`, which is stored unless it is -1. */
  claim(integer: number, id: number, floor: number): number {
    if (integer >= 0 && integer < SMALL_INTEGERS) return this.#claimSmall(integer, id, floor);
    word[0] = integer;
    this.#others ??= new CodeIndex();
    return this.#others.claim(word, 1, id, floor);
  }

  /** As {@link CodeIndex.renumber}. */
  renumber(ids: Int32Array, recycles: boolean): IntegerIndex {
    const copy = new IntegerIndex();
    copy.#small = this.#small.map((id) => ids[id] ?? -1);
    copy.#others = this.#others?.renumber(ids, recycles);
    return copy;
  }

  #claimSmall(integer: number, id: number, floor: number): number {
    const held = this.#small[integer] ?? -1;
    if (held >= floor) return held;
    this.#small[integer] = id;
    return id;
  }
}
