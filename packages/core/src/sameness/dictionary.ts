import { DICTIONARY_SIZE, WORD_LENGTH } from './thresholds.js';
import { wordToken } from './tokens.js';

/**
 * Gives the first short strings that a table meets (property names, tags) a token each. The rest are
 * spelled out in their codes, so endless new strings cost nothing once their keys are gone.
 *
 * A string that is refused once is refused for ever, which keeps its code the same.
 */
export class Dictionary {
  readonly #tokens = new Map<string, number>();
  #capacity = DICTIONARY_SIZE;

  /** The token of a string, or 0 if it must be spelled out. */
  token(text: string): number {
    if (text.length > WORD_LENGTH) return 0;
    const tokens = this.#tokens;
    let token = tokens.get(text) ?? 0;
    if (token === 0 && tokens.size < this.#capacity) {
      // As a property name the string is a copy, where `text` may be a slice that keeps a whole document alive.
      tokens.set(Object.keys({ [text]: 0 })[0], (token = wordToken(tokens.size)));
    }
    return token;
  }

  /** Takes no more strings. */
  close(): void {
    this.#capacity = 0;
  }
}
