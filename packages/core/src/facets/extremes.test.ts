import fc from 'fast-check';
import { deepStrictEqual } from 'node:assert';
import { test } from 'vitest';
import { naiveSummary } from '../../test/model-facets.js';
import { FacetedView } from '../index.js';

const value = (row) => row.value;
const upTo = (max) => fc.noBias(fc.nat(max));

// The heaps are built at whatever size the table has when a holder first leaves, and grow from there.
test.each([
  [12, 1],
  [40, 3],
  [40, 30],
])('minima and maxima follow a feed of %i ids and %i keys', (ids, keys) => {
  const edit = fc.record({ id: upTo(ids), key: upTo(keys - 1), value: upTo(9), roll: upTo(9) });
  fc.assert(
    fc.property(fc.array(edit, { minLength: 3 * ids, maxLength: 3 * ids }), (edits) => {
      const facets = { byKey: { key: (row) => row.key, value } };
      const view = new FacetedView({ id: (row) => row.id, facets });
      const model = new Map();
      for (const row of edits) {
        if (row.roll === 0) {
          view.remove(row.id);
          model.delete(row.id);
        } else {
          view.upsert(row);
          model.set(row.id, row);
        }
        const rows = [...model.values()];
        const alike = rows.filter(({ key }) => key === row.key);
        const { overall, summary } = view.facets.byKey;
        deepStrictEqual([overall, summary(row.key)], [naiveSummary(rows, value), naiveSummary(alike, value)]);
      }
    }),
    { endOnFailure: true },
  );
});
