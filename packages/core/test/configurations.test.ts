import { expect, test } from 'vitest';
import { configurations } from './configurations.js';

const [[, shipped], [, tiny], [, colliding]] = configurations;

test('hashes collide in one configuration only', () => {
  expect([colliding.hash([1]), colliding.hash('b')]).toEqual([7, 7]);
  expect(shipped.hash([1])).not.toBe(shipped.hash('b'));
});

test('tiny thresholds change how a sort proceeds', () => {
  const comparisons = ({ argsort }) => {
    const seen = [];
    argsort([8, 7, 6, 5, 4, 3, 2, 1], { compare: (a, b) => (seen.push([a, b]), a - b) });
    return seen;
  };
  expect(comparisons(tiny)).not.toEqual(comparisons(shipped));
});
