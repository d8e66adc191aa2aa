import { distinctDeep, distinctUnordered, frequencies, sortKeepingFixed } from '@orderwise/rxjs';
import { median, range } from 'd3-array';
import type { OperatorFunction } from 'rxjs';
import { below, seeded, type Random } from './data.js';
import { lastOf } from './job.js';
import { memoryHeld, overheadOf, rounded, time, type Overhead } from './measure.js';
import type { GrowthResult } from './results.js';

export interface GrowthCase {
  title: string;
  operator: OperatorFunction<never, unknown>;
  item: (i: number, random: Random) => unknown;
  /** Whether the items arrive as one collection rather than one by one. */
  whole?: boolean;
}

const PREFIX = 'warehouse/region/europe/aisle/'.repeat(3);

/** Parsed, so that it is one flat string rather than a rope. */
const prefixed = (_: number, random: Random): string =>
  JSON.parse(`"${PREFIX}${below(random, 1e9)}"`) as string;

export const growthCases: GrowthCase[] = [
  {
    title: 'distinctUnordered: distinct triples',
    operator: distinctUnordered(),
    item: (_, random) => [below(random, 1e6), below(random, 1e6), below(random, 1e6)],
  },
  {
    title: 'distinctDeep: every {x, y} of a grid',
    operator: distinctDeep(),
    item: (i) => ({ x: i % 1000, y: Math.floor(i / 1000) }),
  },
  { title: 'distinctUnordered: all keys equal', operator: distinctUnordered(), item: () => [7, 3, 5] },
  {
    title: 'distinctDeep: lists of a string with a 90-character prefix',
    operator: distinctDeep(),
    item: (i, random) => [prefixed(i, random)],
  },
  {
    title: 'distinctUnordered: one huge list',
    operator: distinctUnordered(),
    item: (_, random) => below(random, 1e8),
    whole: true,
  },
  { title: 'frequencies: distinct integers', operator: frequencies(), item: (i) => i },
  {
    title: 'sortKeepingFixed: floats',
    operator: sortKeepingFixed({ fixed: [0, -1] }),
    item: (_, random) => random(),
    whole: true,
  },
  {
    title: 'sortKeepingFixed: all keys equal',
    operator: sortKeepingFixed({ fixed: [0, -1] }),
    item: () => 7,
    whole: true,
  },
  {
    title: 'sortKeepingFixed: strings with a 90-character prefix',
    operator: sortKeepingFixed({ fixed: [0, -1] }),
    item: prefixed,
    whole: true,
  },
];

export function grow({ title, operator, item, whole }: GrowthCase): GrowthResult {
  const points = [1e5, 1e6, 1e7].map((size) => {
    const random = seeded();
    const items = range(size).map((i) => item(i, random));
    const values = (whole ? [items] : items) as never[];
    const { bytes } = memoryHeld(values, operator);
    const runs: Overhead[] = [];
    const [{ milliseconds }] = time([() => runs.push(overheadOf(() => lastOf(values, operator)))], 3);
    const perItem = (amount = 0): number => Math.max(0, Math.round((10 * amount) / size) / 10);
    return {
      size,
      nanoseconds: rounded((1e6 * milliseconds) / size),
      collecting: perItem(median(runs, (run) => run.collectingNanoseconds)),
      bytes: perItem(bytes),
      freshBytes: perItem(median(runs, (run) => run.freshBytes)),
    };
  });
  return { title, points };
}
