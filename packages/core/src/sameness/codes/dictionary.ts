import { lengthOf, unitAt } from '../../arguments/text.js';
import {
  DICTIONARY_SHAPES,
  DICTIONARY_SIZE,
  SHAPE_LENGTH,
  WORD_GUESSES,
  WORD_LENGTH,
} from '../thresholds.js';
import { digestOf, haveSameNames, weightOf, type Shape } from './shapes.js';
import { entryToken, NO_TOKEN } from './tokens.js';

/**
 * By a sample of a word or a shape, the index at which such a one was last found. This is faster than a Map. A guess
 * is always checked, so all dictionaries can share them.
 */
const guesses = /* @__PURE__ */ new Int32Array(WORD_GUESSES);

/**
 * Gives a token each to the first words (short strings in lists, such as tags) and record shapes that a table meets.
 * The rest are spelled out in their codes, so endless new strings cost nothing once their keys are gone.
 *
 * What is refused once is refused for ever, which keeps its code the same.
 */
export class Dictionary {
  readonly #words: string[] = [];
  #wordIndexes: Map<string, number> | undefined;
  #wordRoom = DICTIONARY_SIZE;
  /** Numbered apart from the words, since no word stands where a shape does. */
  readonly #shapes: Shape[] = [];
  /** By digest. Of two shapes that share one, the later is refused. */
  #shapeIndexes: Map<number, number> | undefined;
  #shapeRoom = DICTIONARY_SHAPES;

  word(text: string): number {
    const length = lengthOf(text);
    if (length === 0 || length > WORD_LENGTH) return NO_TOKEN;
    const sample = sampleOf(text, length);
    const guess = guesses[sample];
    if (guess < this.#words.length && this.#words[guess] === text) return entryToken(guess);
    const index = this.#indexOfWord(text);
    if (index < 0) return NO_TOKEN;
    guesses[sample] = index;
    return entryToken(index);
  }

  shape(shape: Shape): number {
    if (shape.characters > SHAPE_LENGTH) return NO_TOKEN;
    const sample = digestOf(shape) & (WORD_GUESSES - 1);
    const guess = guesses[sample];
    if (guess < this.#shapes.length && this.#shapes[guess] === shape) return entryToken(guess);
    const index = this.#indexOfShape(shape);
    if (index < 0) return NO_TOKEN;
    guesses[sample] = index;
    // A guess goes by identity, and the names may have come in another order before.
    this.#shapes[index] = shape;
    return entryToken(index);
  }

  /** Takes no more entries. */
  close(): void {
    this.#wordRoom = 0;
    this.#shapeRoom = 0;
  }

  /** Adds the word if it is new and there is room. Otherwise -1. */
  #indexOfWord(text: string): number {
    this.#wordIndexes ??= new Map();
    const index = this.#wordIndexes.get(text);
    if (index !== undefined) return index;
    if (this.#wordRoom <= 0) return -1;
    this.#wordRoom--;
    const word = copyOf(text);
    this.#wordIndexes.set(word, this.#words.length);
    return this.#words.push(word) - 1;
  }

  /** Likewise for a shape. */
  #indexOfShape(shape: Shape): number {
    this.#shapeIndexes ??= new Map();
    const index = this.#shapeIndexes.get(digestOf(shape));
    if (index !== undefined) return haveSameNames(this.#shapes[index], shape) ? index : -1;
    if (this.#shapeRoom <= 0) return -1;
    this.#shapeRoom -= weightOf(shape);
    this.#shapeIndexes.set(digestOf(shape), this.#shapes.length);
    return this.#shapes.push(shape) - 1;
  }
}

/** A string may be a slice that keeps a whole document alive. As a property name, it is a copy. */
function copyOf(text: string): string {
  // With a prototype, each name would use up one of the hidden classes that V8 allows the app's own literals.
  const holder = Object.create(null) as Record<string, number>;
  holder[text] = 0;
  return Object.keys(holder)[0];
}

/** Mixes a word's length with its first, middle and last letters. */
function sampleOf(text: string, length: number): number {
  const head = length * 31 + unitAt(text, 0);
  return ((head * 31 + unitAt(text, length >> 1)) * 31 + unitAt(text, length - 1)) & (WORD_GUESSES - 1);
}
