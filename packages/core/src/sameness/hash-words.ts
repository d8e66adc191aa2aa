const seed = /* @__PURE__ */ (Math.random() * 2 ** 32) | 0;

/** Hashes `length` words. The seed enters every word, so no difference between inputs cancels for all seeds. */
export function hashWords(words: Int32Array, start: number, length: number): number {
  let hash = seed;
  for (let i = start; i < start + length; i++) {
    const word = Math.imul(words[i] ^ seed, 0xcc9e2d51);
    hash = Math.imul(hash ^ Math.imul(word ^ (word >>> 15), 0x1b873593), 0x9e3779b1);
    hash ^= hash >>> 16;
  }
  hash = Math.imul(hash, 0x85ebca6b);
  return hash ^ (hash >>> 15);
}
