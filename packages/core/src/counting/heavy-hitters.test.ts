import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { streamKey } from '../../test/arbitraries.js';
import { configurations } from '../../test/configurations.js';
import { naiveAdd, naiveTop } from '../../test/model-sameness.js';
import { HeavyHitters } from '../index.js';

const stream = fc.array(fc.tuple(streamKey, fc.constantFrom(1, 1, 1, 0, 0.5, 25)), {
  maxLength: 400,
  size: 'max',
});

describe.each(configurations)('%s', (_, { HeavyHitters }) => {
  test('the bounds hold after every value', () => {
    fc.assert(
      fc.property(stream, fc.integer({ min: 1, max: 20 }), (values, capacity) => {
        const hitters = new HeavyHitters({ capacity });
        const truth = new Map();
        let total = 0;
        for (const [key, n] of values) {
          truth.set(JSON.stringify(key), (truth.get(JSON.stringify(key)) ?? 0) + n);
          const top = hitters.add(key, n).top(Infinity);
          const held = top.map(({ key }) => JSON.stringify(key));
          expect(hitters.total).toBe((total += n));
          expect(new Set(held).size).toBe(Math.min(capacity, [...truth.values()].filter(Boolean).length));
          expect(
            top.filter(
              ({ min, max }, i) =>
                !(min <= truth.get(held[i]) && truth.get(held[i]) <= max && max - min <= total / capacity),
            ),
          ).toEqual([]);
          expect(
            [...truth].filter(([text, count]) => count > total / capacity && !held.includes(text)),
          ).toEqual([]);
          expect(top.every(({ max }, i) => i === 0 || top[i - 1].max >= max)).toBe(true);
        }
      }),
      { numRuns: 60 },
    );
  });

  test('with room for every key it is exact, ties in first-seen order', () => {
    fc.assert(
      fc.property(stream, fc.nat(200), (values, k) => {
        const hitters = new HeavyHitters({ capacity: 400 });
        for (const [key, n] of values) hitters.add(key, n);
        const entries = values.reduce((entries, [key, n]) => naiveAdd(entries, key, n), []);
        expect(hitters.top(k)).toEqual(
          naiveTop(entries, k).map(([key, count]) => ({ key, min: count, max: count })),
        );
      }),
      { numRuns: 40 },
    );
  });
});

test('it takes Sameness, and what it returned does not change', () => {
  const hitters = new HeavyHitters({ capacity: 2, ignoreOrder: true });
  const top = hitters.add([1, 2]).add([2, 1]).top(1);
  hitters.add([1, 2]);
  expect(top).toEqual([{ key: [1, 2], min: 2, max: 2 }]);
});
