import fc from 'fast-check';
import { naiveSort } from './model-order.js';

export const firstOrder = { id: (row) => row.id, by: (row) => row.a };

const orders = [
  { by: (row) => row.a, descending: true, blanks: 'first' },
  { by: (row) => row.b, thenBy: [{ by: (row) => row.a, descending: true }] },
  { compare: (x, y) => (x.id % 3) - (y.id % 3) },
];

/** Random changes to a list whose ids are below `ids`. */
export function change(ids) {
  const id = fc.noBias(fc.nat(ids - 1));
  const item = fc.record({ id, a: fc.option(fc.noBias(fc.nat(ids))), b: fc.constantFrom('x', 'y') });
  const index = fc.oneof(
    fc.constant(undefined),
    fc.integer({ min: -ids, max: ids }),
    fc.constantFrom(0, -1, 2 ** 50, -(2 ** 50)),
  );
  const of = (type, fields, weight) => ({
    weight,
    arbitrary: fc.record({ type: fc.constant(type), ...fields }),
  });
  return fc.oneof(
    of('upsert', { item }, 20),
    of('remove', { id }, 6),
    of('pin', { id, index }, 4),
    of('unpin', { id }, 4),
    of('sort', { order: fc.constantFrom(...orders) }, 1),
  );
}

/** A live list that sorts everything again at each change. */
export class NaiveList {
  items = new Map();
  pins = new Map();
  order = firstOrder;
  rows = [];

  apply({ type, item, id, index, order }) {
    if (type === 'upsert') this.items.set(item.id, item);
    else if (type === 'sort') this.order = order;
    else if (type !== 'pin' || index !== undefined) this.pins.delete(id);
    if (type === 'remove') this.items.delete(id);
    if (type === 'pin' && this.items.has(id))
      this.pins.set(id, index ?? this.rows.findIndex((row) => row.id === id));
    // The pinned go first, so that their ties fall in the order of pinning.
    const ids = new Set([...this.pins.keys(), ...this.items.keys()]);
    this.rows = naiveSort(
      [...ids].map((id) => this.items.get(id)),
      { ...this.order, slot: (row) => this.pins.get(row.id) },
    );
    return this.rows;
  }
}
