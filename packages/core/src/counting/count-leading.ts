import { identity } from '../arguments/iterables.js';
import { lengthOf } from '../arguments/text.js';
import { hashText } from '../sameness/hashing.js';
import { ITEMS_PER_WORD, MOST_WORDS, SHORT_WORD } from './thresholds.js';

type Add<K> = (key: K, count: number) => void;

/**
 * Counts the first key of a list and, if it is a byte or a word, the run of such keys that follows. Returns how many
 * items that was. The loops are short enough for the processor to overlap their cache misses, and each distinct
 * key then goes to `add`, in first-seen order, with its whole count.
 */
export function countLeading<T, K>(list: ArrayLike<T>, select: (item: T) => K, add: Add<K>): number {
  const first = select(list[0]);
  add(first, 1);
  if (select === identity && isByte(first))
    return countBytes(list as ArrayLike<unknown> as ArrayLike<K>, add);
  return isWord(first) ? countWords(list, select, add) : 1;
}

function countBytes<K>(list: ArrayLike<K>, add: Add<K>): number {
  const counts = new Array<number>(256).fill(0);
  const bytes: K[] = [];
  let i = 1;
  for (const { length } = list; i < length; i++) {
    const item = list[i];
    if (!isByte(item)) break;
    if (counts[item]++ === 0) bytes.push(item);
  }
  for (const byte of bytes) add(byte, counts[byte as number]);
  return i;
}

function countWords<T, K>(list: ArrayLike<T>, select: (item: T) => K, add: Add<K>): number {
  // Each word is looked up again by `add`, which pays only while words repeat.
  const capacity = Math.min(Math.ceil(list.length / ITEMS_PER_WORD), MOST_WORDS);
  const shift = Math.clz32(capacity) - 1;
  // A slot holds a word's number, counted from 1, under 16 bits of its hash.
  const slots = new Int32Array(2 ** (32 - shift));
  const counts = new Uint32Array(capacity + 1);
  const words: K[] = [];
  const addWords = (): void => words.forEach((word, index) => add(word, counts[index + 1]));
  let i = 1;
  while (i < list.length && words.length < capacity) {
    const key = select(list[i++]);
    if (!isWord(key)) {
      addWords();
      add(key, 1);
      return i;
    }
    const hash = hashText(key);
    let at = hash >>> shift;
    for (; slots[at] !== 0; at = (at + 1) & (slots.length - 1)) {
      const number = slots[at] ^ (hash << 16);
      if (number >>> 16 === 0 && words[number - 1] === key) break;
    }
    counts[(slots[at] ||= (hash << 16) | words.push(key)) & 0xffff]++;
  }
  addWords();
  return i;
}

function isByte(value: unknown): value is number {
  return typeof value === 'number' && (value & 255) === value;
}

function isWord(value: unknown): value is string {
  return typeof value === 'string' && lengthOf(value) <= SHORT_WORD;
}
