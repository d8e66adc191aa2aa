import fc from 'fast-check';
import { expect, test } from 'vitest';
import { hash, unique } from '../../index.js';
import { ROW_LENGTH } from '../thresholds.js';

const member = fc.oneof(
  { weight: 60, arbitrary: fc.constantFrom(0, 1, -0) },
  { weight: 5, arbitrary: fc.integer() },
  { weight: 1, arbitrary: fc.constantFrom(0.5, NaN, 'a', null) },
);
const row = fc.array(member, { maxLength: ROW_LENGTH + 4, size: 'max' });

/** The same array, whose first element throws when it is first read. That sends it down the walk. */
function stumbling(members) {
  let isFirstRead = true;
  return new Proxy(members, {
    get(target, name) {
      if (name !== '0' || !isFirstRead) return target[name];
      isFirstRead = false;
      throw new Error('not yet');
    },
  });
}

test.each([{}, { ignoreOrder: true }, { ignoreOrder: true, ignoreRepeats: true }])(
  'a row gets the code that the walk gives it, with %o',
  (options) => {
    fc.assert(fc.property(row, (members) => hash(stumbling(members), options) === hash(members, options)));
  },
);

test('a row with repeats is the same as one too long to skip the walk', () => {
  const long = [...new Array(ROW_LENGTH).fill(7), -3];
  expect(unique([[-3, 7], long], { ignoreOrder: true, ignoreRepeats: true })).toEqual([[-3, 7]]);
});

test('a getter may encode another row', () => {
  const row = Object.defineProperty([1, 2, 3], 1, { get: () => hash([9, 9, 9, 9]) * 0 + 2 });
  expect(hash(row)).toBe(hash([1, 2, 3]));
});
