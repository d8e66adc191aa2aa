import { encode } from './encode.js';
import { toRules, type Sameness } from './rules.js';

/**
 * Whether two values have the same contents.
 *
 * @throws `TypeError` for a cycle; `RangeError` past 1,000 levels of nesting.
 * @example
 * ```ts
 * import { equals } from '@orderwise/core';
 *
 * const post = { id: 1, tags: ['rx', 'ts'] };
 * console.log(equals(post, { tags: ['ts', 'rx'], id: 1 })); // → false
 * console.log(equals(post, { tags: ['ts', 'rx'], id: 1 }, { ignoreOrder: true })); // → true
 * ```
 */
export function equals(a: unknown, b: unknown, options?: Sameness): boolean {
  const rules = toRules('equals', options);
  const { words, length } = encode(a, rules);
  const first = words.slice(0, length);
  return encode(b, rules).matches(first, 0);
}
