import { expect } from 'vitest';
import { naiveTop, same } from './model-sameness.js';

/** Checks every way of reading a `Frequencies` against a list of `[key, count]`. `probes` may be absent from it. */
export function expectTable(table, entries, probes, options) {
  const actual = [...table];
  expect(actual.map(([, count]) => count)).toEqual(entries.map(([, count]) => count));
  expect(actual.every(([key], i) => Object.is(key, entries[i][0]))).toBe(true);
  expect([table.size, table.total]).toEqual([
    entries.length,
    entries.reduce((sum, [, count]) => sum + count, 0),
  ]);
  expect(table.top(3)).toEqual(naiveTop(entries, 3));
  const counts = probes.map((probe) => entries.find(([key]) => same(key, probe, options))?.[1]);
  expect(probes.map((probe) => [table.get(probe), table.count(probe), table.has(probe)])).toEqual(
    counts.map((count) => [count, count ?? 0, count !== undefined]),
  );
}
