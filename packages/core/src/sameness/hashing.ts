import { lengthOf, unitAt } from '../arguments/text.js';

const seed = /* @__PURE__ */ (Math.random() * 2 ** 32) | 0;

/** Hashes `length` words. The seed enters every word, so no difference between inputs cancels for all seeds. */
export function hashWords(words: Int32Array, start: number, length: number): number {
  let hash = seed;
  for (let i = start; i < start + length; i++) hash = mix(hash ^ mix(mix(words[i] ^ seed)));
  return mix(hash);
}

/** Hashes a short string without making its code. The high bits are the better ones. */
export function hashText(text: string): number {
  let hash = seed;
  for (let i = 0, length = lengthOf(text); i < length; i++)
    hash = Math.imul(hash ^ unitAt(text, i), 0x9e3779b1);
  return hash;
}

function mix(word: number): number {
  word = Math.imul(word, 0x85ebca6b);
  return word ^ (word >>> 15);
}
