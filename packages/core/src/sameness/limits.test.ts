import { describe, expect, test } from 'vitest';
import { Point } from '../../test/arbitraries.js';
import { equals, hash, stableKey, ValueSet } from '../index.js';

const wrappers = {
  arrays: (inner) => [inner],
  objects: (inner) => ({ inner }),
  Sets: (inner) => new Set([inner]),
  Maps: (inner) => new Map([[1, inner]]),
  instances: (inner) => new Point(inner),
};

function nest(depth, wrap, value = 0) {
  for (let i = 0; i < depth; i++) value = wrap(value);
  return value;
}

describe.each([{}, { ignoreOrder: 'deep', ignoreRepeats: true }])('with %o', (options) => {
  test.each(Object.entries(wrappers))('%s nest to 1,000 levels and no further', (_, wrap) => {
    expect(equals(nest(1000, wrap), nest(1000, wrap), options)).toBe(true);
    expect(equals(nest(1000, wrap), nest(1000, wrap, 1), options)).toBe(false);
    expect(() => hash(nest(1001, wrap), options)).toThrow(
      new RangeError(
        'hash: the value nests deeper than 1000 levels; compare a part of it, such as an id, selected with key.',
      ),
    );
  });

  test.each(Object.entries(wrappers))('a cycle through %s, short or long, suggests key', (_, wrap) => {
    for (const length of [1, 900]) {
      const cycle = [];
      cycle.push(nest(length, wrap, cycle));
      expect(() => hash(cycle, options)).toThrow(
        new TypeError(
          'hash: the value contains a cycle; compare a part of it, such as an id, selected with key.',
        ),
      );
    }
  });

  test.each([
    ['arrays', (part) => [part, part], 0],
    ['objects', (part) => ({ left: part, right: part }), 0],
    [
      'Maps',
      (part) =>
        new Map([
          [0, part],
          [1, part],
        ]),
      0,
    ],
    ['arrays over a long string', (part) => [part, part], 'x'.repeat(1e6)],
    ['arrays over a long list of repeats', (part) => [part, part], new Array(1e5).fill(1)],
  ])('%s that double 60 times are refused', (_, wrap, leaf) => {
    expect(() => hash(nest(60, wrap, leaf), options)).toThrow(RangeError);
    expect(() => stableKey(nest(60, wrap, leaf), options)).toThrow(
      'stableKey: the value repeats its shared parts too often',
    );
  });

  test('shared parts are no cycle, and many references to one are answered', () => {
    const double = (part) => [part, part];
    expect(equals(nest(12, double), structuredClone(nest(12, double)), options)).toBe(true);
    const row = Array.from({ length: 700 }, (_, i) => i);
    expect(
      equals(
        Array(700).fill(row),
        Array.from(row, () => [...row]),
        options,
      ),
    ).toBe(true);
  });
});

test('a refused value changes nothing', () => {
  const set = new ValueSet([[1, 'a']]);
  const cycle = ['a', 'b'];
  cycle.push(cycle);
  expect(() => set.add(cycle)).toThrow('ValueSet: the value contains a cycle');
  expect([...set.add([1, 'a']).add(['b'])]).toEqual([[1, 'a'], ['b']]);
});
