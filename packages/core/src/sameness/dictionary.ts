import { lengthOf, unitAt } from '../arguments/text.js';
import { DICTIONARY_SIZE, GUESSES, WORD_LENGTH } from './thresholds.js';
import { wordToken } from './tokens.js';

/**
 * By a sample of a string, its length and three of its letters, the index at which such a one was last found. This
 * is faster than a Map. A guess is always checked, so all dictionaries can share them.
 */
const guesses = /* @__PURE__ */ new Int32Array(GUESSES);

/**
 * Gives the first short strings that a table meets (property names, tags) a token each. The rest are
 * spelled out in their codes, so endless new strings cost nothing once their keys are gone.
 *
 * A string that is refused once is refused for ever, which keeps its code the same.
 */
export class Dictionary {
  readonly #words: string[] = [];
  readonly #indexes = new Map<string, number>();
  #capacity = DICTIONARY_SIZE;

  /** The token of a string, or 0 if it must be spelled out. */
  token(text: string): number {
    const length = lengthOf(text);
    if (length === 0 || length > WORD_LENGTH) return 0;
    const sample =
      (((length * 31 + unitAt(text, 0)) * 31 + unitAt(text, length >> 1)) * 31 + unitAt(text, length - 1)) &
      (GUESSES - 1);
    let index: number | undefined = guesses[sample];
    if (this.#words[index] !== text) {
      index = this.#indexes.get(text);
      if (index === undefined) {
        if ((index = this.#words.length) >= this.#capacity) return 0;
        // As a property name the string is a copy, where `text` may be a slice that keeps a whole document alive.
        this.#indexes.set((this.#words[index] = Object.keys({ [text]: 0 })[0]), index);
      }
      guesses[sample] = index;
    }
    return wordToken(index);
  }

  /** Takes no more strings. */
  close(): void {
    this.#capacity = 0;
  }
}
