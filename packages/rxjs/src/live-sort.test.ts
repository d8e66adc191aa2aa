import fc from 'fast-check';
import { map, NEVER, of, range, Subject, take, tap } from 'rxjs';
import { expect, test, vi } from 'vitest';
import { change, firstOrder, NaiveList } from '../../core/test/model-live.js';
import { collect, marbles } from '../test/marbles.js';
import { liveSort } from './index.js';

const upsert = (id, a) => ({ type: 'upsert', item: { id, a } });
const text = ({ items, start, total }) => `${start}:${items.map(({ id }) => id).join('')}/${total}`;
const fill = [upsert('a', 1), upsert('b', 2), upsert('c', 3)];

test('the row being edited holds its place until it is unpinned', () => {
  marbles(({ cold, expectObservable, expectSubscriptions }) => {
    const source = cold('f-p-e-u-x-|', {
      f: fill,
      p: { type: 'pin', id: 'b' },
      e: upsert('b', 9),
      u: { type: 'unpin', id: 'b' },
      x: { type: 'remove', id: 'x' },
    });
    expectObservable(source.pipe(liveSort(firstOrder), map(text))).toBe('1---1-2---|', {
      1: '0:abc/3',
      2: '0:acb/3',
    });
    expectSubscriptions(source.subscriptions).toBe('^---------!');
  });
});

test('nothing is visible before the first viewport, and changes off screen show only in the total', () => {
  marbles(({ cold, expectObservable }) => {
    const viewport = cold('--v-----w', { v: { start: 0, end: 2 }, w: { start: 3, end: Number.MAX_VALUE } });
    const source = cold('f---e-n---|', { f: fill, e: upsert('c', 4), n: upsert('d', 5) });
    expectObservable(source.pipe(liveSort({ ...firstOrder, viewport }), map(text))).toBe('1-2---3-4-|', {
      1: '0:/3',
      2: '0:ab/3',
      3: '0:ab/4',
      4: '3:d/4',
    });
  });
});

test('a row changed in place is emitted again, even if it does not move', () => {
  const item = { id: 'b', a: 2 };
  const edits = of(2, 2.5, 0).pipe(
    map((a, i) => [...(i ? [] : fill), { type: 'upsert', item: Object.assign(item, { a }) }]),
  );
  expect(collect(edits.pipe(liveSort(firstOrder))).map(text)).toEqual(['0:abc/3', '0:abc/3', '0:bac/3']);
});

test('a synchronous viewport stops when downstream does', () => {
  const pulled = vi.fn((end) => ({ start: 0, end }));
  collect(NEVER.pipe(liveSort({ ...firstOrder, viewport: range(100).pipe(map(pulled)) }), take(3)));
  expect(pulled).toHaveBeenCalledTimes(3);
});

test('a subscriber that reorders a page does not confuse the next', () => {
  const pages = of(fill, []).pipe(
    liveSort(firstOrder),
    tap(({ items }) => items.reverse()),
  );
  expect(collect(pages)).toHaveLength(1);
});

test('every emission, and every silence, agrees with sorting afresh', () => {
  const range = fc.tuple(fc.nat(12), fc.nat(6)).map(([start, length]) => ({ start, end: start + length }));
  const input = fc.oneof({ arbitrary: change(15), weight: 6 }, fc.array(change(15), { maxLength: 4 }), range);
  fc.assert(
    fc.property(fc.array(input, { maxLength: 120, size: 'max' }), (inputs) => {
      const [changes, viewport, model] = [new Subject(), new Subject(), new NaiveList()];
      const [actual, expected] = [[], []];
      changes.pipe(liveSort({ ...firstOrder, viewport })).subscribe((page) => actual.push(page));
      let [shown, last] = [
        { start: 0, end: 0 },
        { items: [], start: 0, total: 0 },
      ];
      for (const input of inputs) {
        const batch = 'start' in input ? [] : [input].flat();
        if ('start' in input) viewport.next((shown = input));
        else changes.next(input);
        batch.forEach((each) => model.apply(each));
        const page = {
          items: model.rows.slice(shown.start, shown.end),
          start: shown.start,
          total: model.rows.length,
        };
        const isTouched = page.items.some(({ id }) => batch.some(({ item }) => item?.id === id));
        if (input === shown || isTouched || JSON.stringify(page) !== JSON.stringify(last))
          expected.push((last = page));
        expect(actual).toHaveLength(expected.length);
      }
      expect(actual).toEqual(expected);
    }),
  );
});

// prettier-ignore
test.each([
  [null, new TypeError('liveSort: a change is null; it must be an object: { type, … }.')],
  [[{ type: 'add' }], new TypeError(`liveSort: a change's type is "add"; it must be 'upsert', 'remove', 'pin', 'unpin' or 'sort'.`)],
  [{ type: 'upsert' }, new TypeError('liveSort: the item of a change to upsert is undefined; it must be given.')],
  [{ type: 'remove' }, new TypeError('liveSort: the id of a change to remove is undefined; it must be given.')],
  [{ type: 'pin', id: 'a', index: 0.5 }, new RangeError("liveSort: a pin's index is 0.5; it must be an integer.")],
  [{ type: 'sort', order: { by: 'a' } }, new TypeError('liveSort: by is "a"; it must be a function.')],
])('the change %j goes to the error channel', (bad, error) => {
  expect(() => collect(of(fill, bad).pipe(liveSort(firstOrder)))).toThrow(error);
});

test.each([
  [5, new TypeError('liveSort: a viewport is 5; it must be an object: { start, end }.')],
  [
    { start: -1, end: 1 },
    new RangeError("liveSort: a viewport's start is -1; it must be a whole number, 0 or more."),
  ],
  [
    { start: 0 },
    new TypeError("liveSort: a viewport's end is undefined; it must be a whole number, 0 or more."),
  ],
  [
    { start: 2, end: 1 },
    new RangeError("liveSort: a viewport's end is 1; it must be at least its start, 2."),
  ],
])('the viewport %j goes to the error channel', (bad, error) => {
  const operator = liveSort({ ...firstOrder, viewport: [bad] });
  expect(() => collect(NEVER.pipe(operator))).toThrow(error);
});

test('a missing id throws at the call', () => {
  expect(() => liveSort()).toThrow(new TypeError('liveSort: id is undefined; it must be a function.'));
});

test('rows changed in place and upserted together are ordered, even by a compare on whole rows', () => {
  fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(99), fc.nat(500)), { size: 'medium' }), (edits) => {
      const rows = Array.from({ length: 100 }, (_, id) => ({ id, a: 5 * id }));
      const batches = of(
        [...rows.keys()].map((id) => [id, 5 * id]),
        edits,
      ).pipe(
        map((batch) => batch.map(([id, a]) => ({ type: 'upsert', item: Object.assign(rows[id], { a }) }))),
      );
      const pages = collect(batches.pipe(liveSort({ id: (row) => row.id, compare: (x, y) => x.a - y.a })));
      expect(pages.at(-1).items).toEqual(rows.toSorted((x, y) => x.a - y.a));
    }),
  );
});
