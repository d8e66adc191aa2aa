import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { orderConfigurations } from '../../test/configurations.js';
import { change, firstOrder, NaiveList } from '../../test/model-live.js';
import { SortedView } from '../index.js';

const bound = fc.integer({ min: -60, max: 60 });

function apply(view, { type, item, id, index, order }) {
  return type === 'upsert' ? view.upsert(item) : type === 'sort' ? view.sort(order) : view[type](id, index);
}

describe.each(orderConfigurations)('%s', (_, { SortedView }) => {
  test.each([8, 60, 400])('it agrees with the model after every change, among %i ids', (ids) => {
    fc.assert(
      fc.property(
        fc.array(fc.tuple(change(ids), bound, bound), { maxLength: Math.max(100, 3 * ids), size: 'max' }),
        (steps) => {
          const [view, model] = [new SortedView(firstOrder), new NaiveList()];
          for (const [change, start, end] of steps) {
            apply(view, change);
            const rows = model.apply(change);
            expect(view.slice().every((row, i) => row === rows[i])).toBe(true);
            expect([view.size, view.slice(start, end), view.at(start)]).toEqual([
              rows.length,
              rows.slice(start, end),
              rows.at(start),
            ]);
            const ids = [start, change.id ?? change.item?.id];
            expect(ids.map((id) => view.indexOf(id))).toEqual(
              ids.map((id) => rows.findIndex((row) => row.id === id)),
            );
          }
        },
      ),
      { numRuns: 1200 / ids },
    );
  });

  test('a throwing compare or by changes nothing', () => {
    const compare = (a, b) => (a === 'bad' || b === 'bad' ? JSON.parse('') : a - b);
    const view = new SortedView({ id: (row) => row.id, by: (row) => row.key.valueOf(), compare });
    const rows = Array.from({ length: 40 }, (_, id) => ({ id, key: id }));
    rows.forEach((row) => view.upsert(row));
    for (let id = 0; id <= 40; id++) {
      expect(() => view.upsert({ id, key: 'bad' })).toThrow(SyntaxError);
      expect(() => view.upsert({ id })).toThrow(TypeError);
    }
    expect(() => view.sort({ by: (row) => (row.id === 30 ? 'bad' : -row.id), compare })).toThrow(SyntaxError);
    view.upsert({ id: 'new', key: 19.5 });
    expect(view.slice()).toEqual(rows.toSpliced(20, 0, { id: 'new', key: 19.5 }));
  });

  test('an inconsistent compare loses no item', () => {
    let calls = 0;
    const view = new SortedView({ id: (n) => n, compare: () => Math.sin(calls++) });
    for (let i = 0; i < 3000; i++) view.upsert(i % 300);
    for (let i = 0; i < 300; i += 2) view.remove(i);
    expect(view.slice().sort((a, b) => a - b)).toEqual(Array.from({ length: 150 }, (_, i) => 2 * i + 1));
  });
});

test('a list of several levels grows and drains in order', () => {
  const view = new SortedView({ id: (n) => n });
  const numbers = Array.from({ length: 20_000 }, (_, i) => (i * 7919) % 20_000);
  numbers.forEach((n) => view.upsert(n));
  expect(numbers.every((n) => view.indexOf(n) === n && view.at(n) === n)).toBe(true);
  numbers.filter((n) => n !== 5).forEach((n) => view.remove(n));
  expect(view.slice()).toEqual([5]);
});

test.each([
  ['number', (n) => ({ key: n }), (row, n) => (row.key = n)],
  ['Date', (n) => ({ key: new Date(n) }), (row, n) => row.key.setTime(n)],
  ['nested array', (n) => ({ key: [[n]] }), (row, n) => (row.key[0][0] = n)],
  ['Buffer', (n) => ({ key: Buffer.of(n) }), (row, n) => (row.key[0] = n)],
])('a %s key changed in place counts from its upsert', (_, make, set) => {
  const view = new SortedView({ id: (row) => row.id, by: (row) => row.key });
  const rows = [10, 20, 30].map((n) => ({ id: n, ...make(n) }));
  rows.forEach((row) => view.upsert(row));
  set(rows[1], 99);
  view.upsert({ id: 25, ...make(25) });
  expect(view.slice().map(({ id }) => id)).toEqual([10, 20, 25, 30]);
  view.upsert(rows[1]);
  expect(view.slice().map(({ id }) => id)).toEqual([10, 25, 30, 20]);
});

test('ids are compared by contents, and the methods say whether they found one', () => {
  const view = new SortedView({ id: (edge) => edge, ignoreOrder: true });
  view.upsert([1, 2]);
  view.upsert([2, 1]);
  expect(view.slice()).toEqual([[2, 1]]);
  const calls = () => [view.unpin([1, 2]), view.pin([1, 2]), view.unpin([1, 2]), view.remove([1, 2])];
  expect([calls(), calls()]).toEqual([
    [false, true, true, true],
    [false, false, false, false],
  ]);
});

test('pinning a pinned item where it is moves nothing', () => {
  const view = new SortedView({ id: (letter) => letter });
  for (const letter of 'abcd') view.upsert(letter);
  for (const [letter, index] of [['c', 0], ['d', 0], ['c']]) view.pin(letter, index);
  expect(view.slice().join('')).toBe('cdab');
});

test('compare gets a subclass of Date as it is', () => {
  class Day extends Date {
    number = () => this.getTime();
  }
  const view = new SortedView({ id: Number, compare: (a, b) => b.number() - a.number() });
  for (const time of [1, 2]) view.upsert(new Day(time));
  expect(view.slice().map(Number)).toEqual([2, 1]);
});
