import fc from 'fast-check';
import { expect, test } from 'vitest';
import { ValueSet } from '../index.js';
import { SMALL_INTEGERS } from './table/thresholds.js';

const edges = [0, SMALL_INTEGERS, 2 ** 31, -(2 ** 31), 2 ** 32];
const number = fc.oneof(
  fc.constantFrom(-0, 0.5, '1'),
  fc
    .tuple(fc.constantFrom(...edges), fc.noBias(fc.integer({ min: -20, max: 20 })))
    .map(([edge, step]) => edge + step),
);

test('integers on both sides of each edge come and go as in a native Set', () => {
  const steps = fc.array(fc.tuple(fc.constantFrom('add', 'delete'), number), {
    minLength: 1000,
    maxLength: 1000,
  });
  fc.assert(
    fc.property(steps, (steps) => {
      const [ours, native] = [new ValueSet(), new Set()];
      const answers = (set) =>
        steps.map(([method, value]) => [set.has(value), set[method](value) === true, set.size]);
      expect(answers(ours)).toEqual(answers(native));
    }),
    { numRuns: 20 },
  );
});
