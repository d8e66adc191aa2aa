// Ranks, clamping, and who may read a list when.
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { liveSortMachine } from '../adapter/index.js';
import { SortedView } from '../index.js';

const id = (row) => row.id;
const score = (row) => row.score;
const rowsOf = (scores) => scores.map((score, id) => ({ id, score }));
const listOf = (options, hasViewport = false) => liveSortMachine('liveSort', options, hasViewport)();
const replace = (length) => ({ type: 'replace', items: Array(length).keys() });

describe('ranks', () => {
  const options = { id, by: score, descending: true, ranks: true };

  test('ties share one, and neither a pin nor a freeze changes it', () => {
    const list = listOf(options);
    expect(list.apply({ type: 'replace', items: rowsOf([9, 7, 7, 2]) }).ranks).toEqual([1, 2, 2, 4]);
    expect(list.apply({ type: 'pin', id: 3, index: 0 }).ranks).toEqual([4, 1, 2, 2]);
    const page = list.apply([{ type: 'freeze' }, { type: 'upsert', item: { id: 2, score: 10 } }]);
    expect(page.items.map(id)).toEqual([3, 0, 1, 2]);
    expect(page.ranks).toEqual([4, 2, 3, 1]);
  });

  test('a change off screen that alters only a rank gives a page', () => {
    const list = listOf(options, true);
    list.apply({ type: 'replace', items: rowsOf([9, 7, 7, 2]) });
    expect(list.show({ start: 2, end: 3 }).ranks).toEqual([2]);
    expect(list.apply({ type: 'upsert', item: { id: 1, score: 8 } }).ranks).toEqual([3]);
  });

  test('a page has none unless they are asked for', () => {
    expect(Object.keys(listOf({ id: (n) => n }).apply(replace(1)))).toEqual(['items', 'start', 'total']);
  });

  test('a hidden item has none, and counts for no other', () => {
    const view = new SortedView({ id, by: score });
    view.replace(rowsOf([1, 2, 3]));
    view.filter((row) => row.score !== 2);
    expect([0, 1, 2, 3].map((id) => view.rankOf(id))).toEqual([1, undefined, 2, undefined]);
    expect([view.get(1), view.get(3)]).toEqual([{ id: 1, score: 2 }, undefined]);
  });
});

describe('clamp', () => {
  const clamped = () => listOf({ id: (n) => n, clamp: true }, true);

  test('a search that leaves 23 rows moves the fifth page to the third, where it stays', () => {
    const list = clamped();
    list.apply(replace(100));
    list.show({ start: 40, end: 50 });
    expect(list.apply({ type: 'filter', test: (n) => n < 23 })).toEqual({
      items: [20, 21, 22],
      start: 20,
      total: 23,
    });
    expect(list.apply({ type: 'filter' }).start).toBe(20);
  });

  test('a viewport that comes before the rows is kept for them', () => {
    const list = clamped();
    const pages = [list.show({ start: 40, end: 50 }), list.apply(replace(23)), list.apply(replace(100))];
    expect(pages.map(({ start }) => start)).toEqual([0, 20, 40]);
  });

  test('it moves a viewport back by whole lengths until it has rows, or reaches 0', () => {
    const length = fc.oneof(fc.integer({ min: 1, max: 12 }), fc.constant(Infinity));
    fc.assert(
      fc.property(fc.nat(30), fc.nat(40), length, (size, start, length) => {
        const list = clamped();
        list.apply(replace(size));
        let expected = start;
        while (expected >= size && expected > 0) expected = Math.max(0, expected - length);
        expect(list.show({ start, end: start + length }).start).toBe(expected);
      }),
    );
  });
});

describe('a callback that reads its own view', () => {
  test('finds a new row absent, and an old one where it was', () => {
    const by = vi.fn((row) => view.indexOf(row.id));
    const view = new SortedView({ id, by: score, thenBy: [{ by }] });
    for (const row of [...rowsOf([5, 3]), { id: 0, score: 1 }]) view.upsert(row);
    expect(by.mock.results.map(({ value }) => value)).toEqual([-1, -1, 1]);
  });

  test.each(['id', 'by', 'test', 'compare'])('gets answers in %s, at every kind of change', (reader) => {
    const sizes = [];
    let isReading = false;
    const read = (name, result) => {
      if (name !== reader || isReading) return result;
      isReading = true;
      for (let n = 0; n < 8; n++) {
        const index = view.indexOf([n]);
        if (index >= 0) expect(view.at(index)).toBe(view.get([n]));
        if (name !== 'compare') expect(view.rankOf([n]) > 0).toBe(index >= 0);
      }
      expect(view.slice().filter(Boolean)).toHaveLength(view.size);
      sizes.push(view.size);
      isReading = false;
      return result;
    };
    const order = { by: (row) => read('by', row.score), compare: (a, b) => read('compare', a - b) };
    const view = new SortedView({ id: (row) => read('id', [row.id]), ...order });
    view.replace(rowsOf([5, 3, 8, 1]));
    view.pin([2], 0);
    view.filter((row) => read('test', row.score !== 3));
    view.upsertAll(rowsOf([2, 9, 4, 3, 7, 6]));
    view.freeze();
    view.upsert({ id: 6, score: 0 });
    view.unpin([2]);
    view.thaw();
    view.remove([0]);
    view.sort({ ...order, descending: true });
    expect([sizes.length > 5, view.slice().map(score)]).toEqual([true, [9, 7, 6, 4, 0]]);
  });

  test('is told when it asks for what it is being asked', () => {
    const view = new SortedView({ id: (n) => n });
    view.replace([1, 2]);
    view.sort({ compare: () => view.rankOf(1) });
    expect(() => view.upsert(3)).toThrow('SortedView: compare called rankOf, which needs compare');
    expect(view.size).toBe(2);
  });
});

test('in a frozen list, an unpin moves nothing, even among pins that ask for one index', () => {
  const view = new SortedView({ id: (n) => n });
  view.replace([1, 2, 3, 4, 5]);
  view.pin(3, 0);
  view.pin(4, 0);
  view.freeze();
  view.unpin(3);
  expect(view.slice()).toEqual([3, 4, 1, 2, 5]);
  view.thaw();
  expect(view.slice()).toEqual([4, 1, 2, 3, 5]);
});

test('a likely slip in the options gets a warning that names the right one', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  new SortedView({ id, by: score, desc: true });
  listOf({ id, key: score, facets: {} });
  expect(warn.mock.calls.flat()).toEqual([
    expect.stringMatching(/^SortedView: .*desc.*descending/),
    expect.stringMatching(/^liveSort: .*key.*by/),
    expect.stringMatching(/^liveSort: facets.*liveTable/),
  ]);
  warn.mockRestore();
});

test("a rank that is first asked for while an id is read still follows that id's row", () => {
  const view = new SortedView({ id: (row) => row.id, by: (row) => row.score });
  view.replace([1, 2, 3].map((id) => ({ id, score: 10 * id })));
  view.pin(3, 0);
  const id = {
    get code() {
      view.rankOf(1);
      return 9;
    },
  };
  view.upsert({ id, score: 5 });
  expect([1, 2, 3, { code: 9 }].map((id) => view.rankOf(id))).toEqual([2, 3, 4, 1]);
});
