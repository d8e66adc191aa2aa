import { expect, test, vi } from 'vitest';
import { configurations } from './configurations.js';

const [[, shipped], [, tiny], [, colliding]] = configurations;

test('hashes collide in one configuration only', () => {
  expect([colliding.hash([1]), colliding.hash('b')]).toEqual([7, 7]);
  expect(shipped.hash([1])).not.toBe(shipped.hash('b'));
});

test('tiny thresholds change how a table is kept', () => {
  const takesLongStrings = ({ unique }) => {
    const set = vi.spyOn(Map.prototype, 'set');
    unique(['x'.repeat(100)]);
    const { length } = set.mock.calls.filter(([key]) => key?.length === 100);
    set.mockRestore();
    return length;
  };
  expect([shipped, tiny].map(takesLongStrings)).toEqual([1, 0]);
});
