// The other tests reach these paths with tiny thresholds. These use the real ones.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { naiveArgsort } from '../../test/model-order.js';
import { argsort } from '../index.js';
import { CROWDED_LENGTH, TUPLE_LENGTH, WIDE_RADIX_LENGTH } from './thresholds.js';

const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;
const fractions = (length) => Array.from({ length }, (_, i) => ((i + 1) * GOLDEN_RATIO) % 1);

describe.each([WIDE_RADIX_LENGTH - 1, WIDE_RADIX_LENGTH, CROWDED_LENGTH - 1, CROWDED_LENGTH])(
  'a list of %i',
  (length) => {
    test.each([
      ['prices', (x) => Math.round(x * 1e6) / 100],
      ['times of one day', (x) => 1.7e12 + Math.floor(x * 864e5)],
      ['debts', (x) => -1 - x],
      ['numbers of either sign, on any scale', (x) => (x - 0.5) * 1e40 ** x],
      ['multiples of 1,024', (x) => 1024 * Math.floor(x * 5000)],
    ])('%s sorts as a native sort does', (_, scale) => {
      const keys = fractions(length).map(scale);
      const descending = length % 2 === 0;
      const expected = [...keys.keys()].sort((a, b) => (descending ? keys[b] - keys[a] : keys[a] - keys[b]));
      expect(argsort(keys, { descending }).join()).toBe(expected.join());
    });
  },
);

test('long array keys agree with the model, also when one of another length comes midway', () => {
  const extra = fc.integer({ min: -1, max: 3 });
  const ending = fc.array(fc.constantFrom(0, 1, 'a', null, [0], [0, 1]), { minLength: 5, maxLength: 5 });
  const keys = fc.tuple(
    extra,
    fc.array(ending, { size: 'medium' }),
    fc.array(fc.tuple(ending, extra), { maxLength: 1 }),
  );
  const keyOf = (ending, extra) => [...new Array(TUPLE_LENGTH - 2).fill(7), ...ending.slice(0, 2 + extra)];
  fc.assert(
    fc.property(keys, fc.boolean(), ([extra, endings, late], descending) => {
      const list = endings.map((ending) => keyOf(ending, extra));
      list.splice(list.length >> 1, 0, ...late.map((key) => keyOf(...key)));
      expect(argsort(list, { descending })).toEqual(naiveArgsort(list, { descending }));
    }),
  );
});

test('long typed arrays sort among other arrays, and are never copied', () => {
  class Uncopied extends Uint8Array {
    slice() {
      throw new Error('copied');
    }
  }
  const long = (last) => Uncopied.of(...new Array(TUPLE_LENGTH).fill(1), last);
  for (const keys of [
    [long(2), long(1), [1]],
    [[...long(2)], long(1), [1]],
  ]) {
    expect(argsort(keys)).toEqual([2, 1, 0]);
  }
});
