import fc from 'fast-check';
import { direction } from '../../packages/core/test/arbitraries.js';
import { first } from './builds.js';
import { listOf } from './streams.js';

const score = fc.oneof({ arbitrary: fc.nat(9), weight: 9 }, fc.constant(null));
const by = fc.constantFrom(
  (row) => row.score,
  (row) => row.id % 4,
  (row) => [row.id % 2, row.score],
);
const order = fc.tuple(by, direction).map(([by, direction]) => ({ by, ...direction }));
export const change = (type, fields = {}) => fc.record({ type: fc.constant(type), ...fields });

/** A list that starts with rows of the ids below `ids`, and the changes that follow. Rows have any further `fields`. */
export function stories(release, ids, { fields = {}, moreChanges = [] } = {}) {
  const id = fc.noBias(fc.nat(ids));
  const row = fc.record({ id, score, ...fields });
  // Pins gather on a few rows and places, or in a long list they would seldom meet, or be undone.
  const few = fc.oneof(id, fc.nat(3));
  const basic = [
    { arbitrary: change('upsert', { item: row }), weight: 6 },
    { arbitrary: change('pin', { id: few, index: fc.oneof(fc.nat(ids + 2), fc.nat(2)) }), weight: 2 },
    { arbitrary: change('unpin', { id: few }), weight: 2 },
    change('remove', { id }),
    change('sort', { order }),
  ];
  const added = [
    change('pin', { id }),
    change('replace', { items: listOf(row, 2 * ids) }),
    change('filter', {
      test: fc.constantFrom(
        undefined,
        (row) => row.id % 3,
        (row) => row.score > 4,
      ),
    }),
    fc.constantFrom({ type: 'freeze' }, { type: 'thaw' }, { type: 'thaw' }, { type: 'sort', order: null }),
  ];
  return fc.record({
    order,
    rows: listOf(row, 2 * ids),
    changes: listOf(fc.oneof(...basic, ...(release === first ? [] : added), ...moreChanges), 40),
    batch: fc.constantFrom(1, 1, 3, 40),
    start: fc.nat(ids),
    anchor: fc.boolean(),
  });
}

export const upserts = (rows) => rows.map((item) => ({ type: 'upsert', item }));
export const text = (rows) => rows.map(({ id, score }) => `${id}:${score}`).join(' ');
