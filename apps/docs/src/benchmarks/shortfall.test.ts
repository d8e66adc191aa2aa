import { expect, test } from 'vitest';
import { shortfall } from './shortfall';

test.each([
  [2, 2, undefined],
  [1.99, 2, 'misses the target'],
  [0.9, 0.8, 'a loss'],
  [0.5, 1, 'a loss, misses the target'],
])('a ratio of %d with a target of %d is marked %s', (ratio, target, expected) => {
  expect(shortfall({ ratio, target })).toBe(expected);
});
