import { of } from 'rxjs';
import { expect, test } from 'vitest';
import { collect, marbles } from '../test/marbles.js';
import { sortKeepingFixed } from './index.js';

test('each collection is sorted at once, into a new array', () => {
  marbles(({ cold, expectObservable, expectSubscriptions }) => {
    const source = cold('a-b-c-d|', {
      a: Object.freeze([5, 7, 1, 8, 9, 3, 20, 2, 11]),
      b: new Set([1, 2, 3]),
      c: Int8Array.of(1, 3),
      d: [],
    });
    expectObservable(source.pipe(sortKeepingFixed({ descending: true, fixed: (n) => n % 2 === 0 }))).toBe(
      'a-b-c-d|',
      {
        a: [11, 9, 7, 8, 5, 3, 20, 2, 1],
        b: [3, 2, 1],
        c: [3, 1],
        d: [],
      },
    );
    expectSubscriptions(source.subscriptions).toBe('^------!');
  });
});

test.each([
  [5, '5'],
  ['cab', '"cab"'],
  [{ id: 1 }, 'an object'],
  [{ [Symbol.iterator]: undefined }, 'an object'],
  [null, 'null'],
])('a lone %o suggests toArray or bufferTime', (value, described) => {
  expect(() => collect(of(value).pipe(sortKeepingFixed()))).toThrow(
    new TypeError(
      `sortKeepingFixed: a value is ${described}; it must be a collection: gather lone items with toArray or bufferTime.`,
    ),
  );
});

test('a bare function throws at the call', () => {
  expect(() => sortKeepingFixed((a, b) => a - b)).toThrow(
    new TypeError(
      'sortKeepingFixed: the order is a function; it must be an object: { by: fn } or { compare: fn }.',
    ),
  );
});
