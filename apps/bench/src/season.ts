import { difference, frequencies as count, stableKey, unique, ValueMap } from '@orderwise/core';
import { distinctDeep, distinctUnordered, frequencies, sortKeepingFixed, type Order } from '@orderwise/rxjs';
import { range } from 'd3-array';
import { map, pipe, Subject } from 'rxjs';
import { below, seeded, word } from './data.js';
import { lastOf } from './job.js';

class Point {
  x = 0;
  y = 0;
}

/** An app has subscriptions open. With none, each collection would discard RxJS's compiled code, and ours. */
const open = new Subject<string[]>();

/** Shows the library many kinds of input, as an app would, so that no figure rests on code compiled for one. */
export function season(): void {
  open.pipe(distinctUnordered(), sortKeepingFixed(), frequencies()).subscribe();
  open.next(['a']);

  const random = seeded();
  const n = (): number => below(random, 2000) - 200;
  const scalars = [
    n,
    random,
    () => word(random),
    () => new Date(n()),
    () => [n(), word(random)],
    () => (n() % 5 ? n() : null),
  ];
  const kinds = [
    ...scalars,
    () => [n(), n()],
    () => [random(), random()],
    () => new Array<number>(3).fill(n()),
    () => ({ id: n(), tags: [word(random), word(random)], at: { x: random() } }),
    () => ({ [word(random)]: BigInt(n()) }),
    () => Object.assign(new Point(), { x: n(), y: n() }),
    () => new Set([n(), word(random)]),
    () => new Map([[n(), true]]),
    () => Uint8Array.of(n(), n()),
    () => Float64Array.of(random()),
  ];
  for (let round = 0; round < 3; round++) {
    for (const make of kinds) {
      const values = range(2000).map<unknown>(make);
      lastOf(values, distinctUnordered());
      lastOf(values, distinctDeep({ maxSize: 100, key: (value) => [value] }));
      lastOf(
        values,
        pipe(
          frequencies({ windowSize: 300, weight: random }),
          map((table) => table.top(3)),
        ),
      );
      count(new Set(values), { key: (value) => value, weight: () => 0.5 });
      count(difference(unique(values), values.slice(1000), (value) => value));
      new ValueMap(values.map((value) => [value, value])).delete(values[0]);
    }
    stableKey([n(), word(random)]);
    for (const make of scalars) {
      const items = range(3000).map((id) => ({ id, key: make() as unknown }));
      const orders: Order<(typeof items)[number]>[] = [
        { by: (item) => item.key },
        { by: (item) => item.key, descending: true, thenBy: [{ by: (item) => -item.id }] },
        { compare: (a: { id: number }, b: { id: number }) => (a.id % 7) - (b.id % 7) },
        { by: (item) => String(item.key), compare: (a: string, b: string) => a.length - b.length },
      ];
      for (const order of orders) {
        lastOf(
          [items, items.slice(0, 30)],
          sortKeepingFixed({ ...order, fixed: round ? (item) => item.id % 9 === 0 : [0, -1] }),
        );
      }
      lastOf(
        [items.map((item) => item.key)],
        sortKeepingFixed({ slot: () => (random() < 0.01 ? 5 : undefined) }),
      );
    }
  }
}
