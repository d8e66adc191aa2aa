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
      new RangeError('hash: the value nests deeper than 1000 levels; select a part of it with key.'),
    );
  });

  test.each(Object.entries(wrappers))('a cycle through %s, short or long, suggests key', (_, wrap) => {
    for (const length of [1, 900]) {
      const cycle = [];
      cycle.push(nest(length, wrap, cycle));
      expect(() => hash(cycle, options)).toThrow(
        new TypeError('hash: the value contains a cycle; select a part of it with key.'),
      );
    }
  });

  test.each([
    ['arrays', (part) => [part, [part]], 0],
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
    ['arrays over a long list of repeats', (part) => [part, [part]], new Array(1e5).fill(1)],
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

test('rows that share one large list equal their unshared copy', () => {
  const choices = Array.from({ length: 250 }, (_, code) => ({ code, name: `choice ${code}` }));
  const rows = Array.from({ length: 1000 }, (_, id) => ({ id, choices }));
  expect(equals(rows, JSON.parse(JSON.stringify(rows)))).toBe(true);
});

test('a shared part ignores order only at the places where it should', () => {
  const list = Array.from({ length: 1000 }, (_, i) => i);
  const value = (outer, inner) => ({ a: outer, b: outer, c: outer, d: [inner, inner, inner], e: outer });
  const verdicts = [value(list.toReversed(), [...list]), value(list, list.toReversed())].map((other) =>
    equals(value(list, list), other, { ignoreOrder: true }),
  );
  expect(verdicts).toEqual([true, false]);
});

test('a buffer larger than the allowance for copies may be there twice', () => {
  const bytes = new Uint8Array(2e7);
  expect(equals([bytes, bytes], [bytes, bytes.slice()])).toBe(true);
});

test('things compared by identity stay apart and are found again, past two million', () => {
  const things = Array.from({ length: 2.3e6 }, () => () => {});
  const set = new ValueSet(things);
  expect([set.size, set.has(things[0]), set.has(things.at(-1))]).toEqual([things.length, true, true]);
});

test('a value that doubles 60 times is answered if its repeats fall away', () => {
  const doubled = nest(60, (part) => [part, part]);
  expect(equals(doubled, nest(60, wrappers.arrays), { ignoreOrder: 'deep', ignoreRepeats: true })).toBe(true);
});
