import { frequencies } from '@orderwise/core';
import { expect, test } from 'vitest';
import { toMarble } from './to-marble';

test.each([
  ['a short array is one line', [4, '4', 'a'], ["[4, '4', a]"]],
  ['a long array has a line for each member', ['Apricot', 'Banana'], ['Apricot', 'Banana']],
  ['a record has a line for each property', { id: 1, row: { name: 'Al', lap: 52 } }, ['id: 1', 'row: Al 52']],
  ['a table has its highest count first', frequencies('abb'), ['b: 2', 'a: 1']],
  ['many members are cut short', [...'abcdefghij'], [...'abcde…']],
  ['a long line is cut short', 'x'.repeat(99), [`${'x'.repeat(25)}…`]],
])('%s', (_, value, lines) => {
  expect(toMarble(value).lines).toEqual(lines);
});

test('a cyclic value can be drawn', () => {
  const cycle: unknown[] = [];
  cycle.push(cycle);
  expect(toMarble(cycle).full).toContain('Circular');
});
