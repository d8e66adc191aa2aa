import dayjs from 'dayjs';
import Decimal from 'decimal.js';
import { Temporal } from 'temporal-polyfill';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { orderConfigurations } from '../../test/configurations.js';
import { applyTo, change, firstOptions, NaiveList } from '../../test/model-live.js';
import { SortedView, sortKeepingFixed } from '../index.js';

const bound = fc.integer({ min: -60, max: 60 });

describe.each(orderConfigurations)('%s', (_, { SortedView }) => {
  test.each([8, 60, 200])('it agrees with the model after every change, among %i ids', (ids) => {
    const steps = fc.array(fc.tuple(change(ids), bound, bound), {
      maxLength: Math.max(100, 2 * ids),
      size: 'max',
    });
    fc.assert(
      fc.property(firstOptions, steps, (options, steps) => {
        const [view, model] = [new SortedView(options), new NaiveList(options)];
        for (const [change, start, end] of steps) {
          applyTo(view, change);
          const rows = model.apply(change);
          expect(view.slice().every((row, i) => row === rows[i])).toBe(true);
          const ids = [start, change.id ?? change.item?.id];
          expect([
            view.size,
            view.slice(start, end),
            view.at(start),
            ids.map((id) => view.indexOf(id)),
            ids.map((id) => view.get(id)),
            view.rankOf(start),
          ]).toEqual([
            rows.length,
            rows.slice(start, end),
            rows.at(start),
            ids.map((id) => rows.findIndex((row) => row.id === id)),
            ids.map((id) => model.items.get(id)),
            model.rankOf(start),
          ]);
        }
      }),
      { numRuns: Math.ceil((4 * fc.readConfigureGlobal().numRuns) / ids) },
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

const letters = (items, options) => {
  const view = new SortedView({ id: (row) => row.id, ...options });
  view.replace([...items].map((id) => ({ id })));
  return view;
};
const text = (view) =>
  view
    .slice()
    .map(({ id }) => id)
    .join('');
const byId = { by: (row) => row.id };

test('records with no order are in source order, and so is a cleared sort', () => {
  const view = letters('cab');
  expect(text(view)).toBe('cab');
  view.sort(byId);
  expect(text(view)).toBe('abc');
  view.sort(null);
  expect(text(view)).toBe('cab');
});

test.each([
  [
    [3, 1, 2],
    [1, 2, 3],
  ],
  [
    [
      ['b', 1],
      ['a', 2],
    ],
    [
      ['a', 2],
      ['b', 1],
    ],
  ],
  [
    [
      ['b', {}],
      ['a', {}],
    ],
    [
      ['b', {}],
      ['a', {}],
    ],
  ],
])('with no order, %j are in natural order if they have one', (items, sorted) => {
  const view = new SortedView({ id: (item) => item });
  view.replace(items);
  expect(view.slice()).toEqual(sorted);
  view.sort(null);
  expect(view.slice()).toEqual(items);
});

test('a pin outlasts a filter that hides its row', () => {
  const view = letters('abcd', byId);
  view.pin('d', 1);
  view.filter((row) => row.id !== 'd');
  expect([text(view), view.size, view.indexOf('d')]).toEqual(['abc', 3, -1]);
  view.filter();
  expect(text(view)).toBe('adbc');
});

test('ties follow the last replace, whose last item with an id wins', () => {
  const view = letters('ac', { by: () => 0 });
  view.replace(new Set([{ id: 'a' }, { id: 'b' }, { id: 'c' }, { id: 'a', isLast: true }]));
  expect(view.slice()).toEqual([{ id: 'a', isLast: true }, { id: 'b' }, { id: 'c' }]);
  view.replace([{ id: 'b' }]);
  expect(text(view)).toBe('b');
});

test('a frozen list closes its gaps and puts new rows last', () => {
  const view = letters('abcz', { by: (row) => (row.id === 'z' ? '' : row.id), descending: true });
  view.freeze();
  view.remove('c');
  view.upsert({ id: 'd' });
  expect(text(view)).toBe('bazd');
  view.thaw();
  expect(text(view)).toBe('dbaz');
});

test('each callback runs once per item', () => {
  const [id, by, passes] = [vi.fn((n) => n), vi.fn((n) => -n), vi.fn((n) => n % 2)];
  const view = new SortedView({ id, by });
  const numbers = Array.from({ length: 200 }, (_, n) => n);
  view.replace(numbers);
  view.filter(passes);
  view.freeze();
  view.replace(numbers);
  view.pin(199);
  for (const n of numbers.slice(0, 190)) view.remove(n);
  view.upsert(201);
  view.thaw();
  view.unpin(199);
  expect(view.slice()).toEqual([201, 199, 197, 195, 193, 191]);
  for (const callback of [id, by, passes])
    expect(callback.mock.calls).toEqual([...numbers, ...numbers, 201].map((n) => [n]));
});

test('a pinned row may be edited in place while others come, even under a compare on whole rows', () => {
  const view = new SortedView({ id: (row) => row.id, compare: (a, b) => a.key - b.key });
  const rows = [10, 20, 30].map((key) => ({ id: key, key }));
  view.replace(rows);
  view.pin(20);
  rows[1].key = 99;
  view.upsert({ id: 40, key: 40 });
  view.unpin(20);
  expect(view.slice().map(({ id }) => id)).toEqual([10, 30, 40, 20]);
});

test('thousands of pins of every sort stand where slots would', () => {
  const numbers = Array.from({ length: 16_000 }, (_, i) => (i * 7919) % 16_000);
  const view = new SortedView({ id: (n) => n });
  const slots = new Map();
  view.replace(numbers);
  for (const n of numbers.slice(0, 12_000)) {
    const index = [undefined, n >> 2, -1 - (n % 5000)][n % 3];
    slots.set(n, index ?? view.indexOf(n));
    view.pin(n, index);
  }
  expect(view.slice()).toEqual(sortKeepingFixed(numbers, { slot: (n) => slots.get(n) }));
});

describe('every way to place a row follows the rules of order', () => {
  const day = (date) => Temporal.PlainDate.from(`2024-${date}`);

  // prettier-ignore
  test.each([
    ['collate', { collate: 'en' }, ['-10', '-3', '0.07', '0.5', 100, '1,200.5', 'a2', 'A10', 'é', 'z', '']],
    ['collate, descending', { collate: 'sv', descending: true }, ['ö', 'z', 'a', '10', '9,5', ' ']],
    ['dayjs', { blanks: 'first' }, [dayjs('never'), dayjs('1999-12-31'), dayjs('2000-01-01'), dayjs('2024-02-29')]],
    ['Temporal', {}, [day('01-09'), day('02-01'), day('10-01'), null]],
    ['decimals', {}, ['-1', '9.5', '9.500000000000000000001', '10'].map((text) => new Decimal(text))],
  ])('%s', (_, rules, keys) => {
    const sorted = keys.map((key, id) => ({ id, key }));
    const rows = sorted.toReversed();
    const order = { by: (row) => row.key, ...rules };
    const upsertAll = (view) => rows.forEach((row) => view.upsert(row));
    const ways = [
      upsertAll,
      (view) => view.replace(rows),
      (view) => [view.sort(null), upsertAll(view), view.sort(order)],
      (view) => [view.freeze(), upsertAll(view), view.thaw()],
    ];
    for (const way of ways) {
      const view = new SortedView({ id: (row) => row.id, ...order });
      way(view);
      expect(view.slice().map(({ id }) => id)).toEqual([...keys.keys()]);
    }
  });
});

test('collate alone is an order', () => {
  const view = new SortedView({ id: (text) => text, collate: 'en' });
  view.replace(['b', '10', 'A', '9']);
  expect(view.slice()).toEqual(['9', '10', 'A', 'b']);
});

test('a replace tells an id that was changed in place by its contents', () => {
  const view = new SortedView({ id: (row) => row.edge });
  const rows = [{ edge: [1, 2] }, { edge: [3, 4] }];
  view.replace(rows);
  rows[0].edge[1] = 9;
  view.replace(rows);
  expect([view.indexOf([1, 2]), view.indexOf([1, 9])]).toEqual([-1, 0]);
});

test.each([
  ['pushed on from one index', [0, 0, 0]],
  ['pushed back from past the end', [7, 8, 9]],
  ['counted from the end', [-1, -1, -1]],
])('pinning a pinned item again moves nothing, among pins %s', (_, indexes) => {
  for (const again of 'abc') {
    const view = new SortedView({ id: (letter) => letter });
    view.replace('abcd');
    indexes.forEach((index, i) => view.pin('abc'[i], index));
    const before = view.slice();
    view.pin(again);
    expect(view.slice()).toEqual(before);
  }
});

test.each([{}, { descending: false }, { collate: false }, { blanks: 'first' }, { thenBy: [] }])(
  'with %o, records are in source order, in tuples too, and numbers in natural order',
  (defaults) => {
    const shown = (items) => {
      const view = new SortedView({ id: (item) => item, ...defaults });
      view.replace(items);
      return view.slice();
    };
    for (const wrap of [(n) => ({ n }), (n) => [n, {}], (n) => [n, [{}]]])
      expect(shown([3, 1, 2].map(wrap))).toEqual([3, 1, 2].map(wrap));
    expect(shown([3, 1, 2])).toEqual([1, 2, 3]);
  },
);

test('a hole in a list is no item', () => {
  const view = new SortedView({ id: (row) => row.id });
  view.replace(Object.assign([], { 0: { id: 1 }, 2: { id: 2 } }));
  expect(view.slice()).toEqual([{ id: 1 }, { id: 2 }]);
});
