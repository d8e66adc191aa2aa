import { equals } from '@orderwise/core';
import { range } from 'd3-array';
import { below, seeded, shuffled, type Random } from '../data.js';
import { batches, sweep, type Crossing, type Sweep } from './sweep.js';
import { walks, walkTitles, type Twins, type WalkName } from './walks.js';

const SIZES = [10, 100, 1000, 1e4, 1e5, 3e5, 1e6, 3e6];
const MIDDLING = 1e5;

/** A row is one member of its list, and has three of its own. */
const ROW_MEMBERS = 4;
const BYTES_A_MEMBER = 5;
const STATES = ['open', 'paid', 'shipped', 'returned'];

/** With `--min-semi-space-size=256`, there is no such step. */
const PROMOTION = "the copy outgrows V8's young generation, so the collector moves each of its objects twice";

function rowList(members: number, random: Random): object[] {
  return range(members / ROW_MEMBERS).map((id) => ({
    id,
    state: STATES[below(random, STATES.length)],
    price: below(random, 1e5) / 100,
  }));
}

function rowTwins(members: number, random: Random): [object[], object[]] {
  const rows = rowList(members, random);
  return [rows, rows.map((row) => ({ ...row }))];
}

function rowSweep(walk: WalkName, crosses: Crossing[], steps: Record<number, string> = {}): Sweep<unknown> {
  return sweep<Twins>({
    id: `size-${walk}`,
    title: `${walkTitles[walk]}: lists of three-field rows, by members`,
    sizes: SIZES,
    middling: MIDDLING,
    crosses,
    steps,
    ...batches(rowTwins),
    ours: walks[walk],
  });
}

function nested(depth: number, leaf: number): unknown {
  return range(depth).reduce<unknown>((inner, level) => ({ level, inner }), leaf);
}

function depthSweep(walk: WalkName): Sweep<unknown> {
  return sweep<Twins>({
    id: `depth-${walk}`,
    title: `${walkTitles[walk]}: nested records, by levels`,
    sizes: [4, 16, 50, 100, 300, 900, 1500],
    crosses: ['SHALLOW_DEPTH', 'STAGE_DEPTH', 'TREE_DEPTH'],
    steps: { 1500: 'the stack holds about 1,000 levels, so a deeper value needs a slower walk' },
    ...batches((depth, random): Twins => {
      const leaf = random();
      return [nested(depth, leaf), nested(depth, leaf)];
    }, 10_000),
    ours: walks[walk],
  });
}

const HOLDERS = 8;

function sharingSweep(walk: WalkName): Sweep<unknown> {
  const holdersOf = (part: object): object[] => range(HOLDERS).map((id) => ({ id, part }));
  return sweep<Twins>({
    id: `shared-${walk}`,
    title: `${walkTitles[walk]}: ${HOLDERS} records that share a list, by its members`,
    sizes: [30, 200, 1000, 1e4, 3e4, 1e5],
    crosses: ['COSTLY_PART', 'REMEMBER_EVERY', ['LARGE_CODE', BYTES_A_MEMBER]],
    ...batches((members, random) => rowTwins(members, random).map(holdersOf) as Twins, 10_000),
    ours: walks[walk],
  });
}

export const valueSizeSweeps = [
  rowSweep('unique', ['REMEMBERED_PART', 'REMEMBER_EVERY', ['LONG_LIST', 1 / ROW_MEMBERS]]),
  rowSweep('hash', [['KEPT_BYTES', BYTES_A_MEMBER]]),
  rowSweep('equals', ['COSTLY_PART']),
  rowSweep('changed', ['COSTLY_PART'], { 1e6: PROMOTION, 3e6: PROMOTION }),
  rowSweep('key', ['COSTLY_PART']),
  sweep<Twins>({
    id: 'size-shuffled',
    title: 'equals with ignoreOrder: shuffled lists of rows, by members',
    sizes: [10, 100, 1000, 1e4, 3e4, 1e5, 3e5],
    crosses: ['WASTED_MEMBERS', ['RADIX_CODES', 1 / ROW_MEMBERS]],
    ...batches((members, random): Twins => {
      const [rows, copies] = rowTwins(members, random);
      return [rows, shuffled(copies, random)];
    }),
    ours: (pairs) => pairs.filter(([a, b]) => equals(a, b, { ignoreOrder: true })).length,
  }),
  sweep<Twins>({
    id: 'size-numbers',
    title: 'unique: lists of integers, by members',
    sizes: [10, 100, 700, 3000, 1e4, 1e5, 3e5, 3e6],
    middling: MIDDLING,
    crosses: ['SPREAD_LENGTH'],
    ...batches((length, random): Twins => {
      const numbers = range(length).map(() => below(random, 1e6));
      return [numbers, [...numbers]];
    }),
    ours: walks.unique,
  }),
  sweep<Twins>({
    id: 'size-typed',
    title: 'equals: Float64Arrays, by members',
    sizes: [10, 50, 100, 1000, 1e5, 3e6],
    crosses: ['LONG_TYPED_ARRAY'],
    ...batches((length, random): Twins => {
      const floats = new Float64Array(length).map(random);
      return [floats, floats.slice()];
    }),
    ours: walks.equals,
  }),
  sweep<Twins>({
    id: 'size-small-heap',
    title: 'hash in a heap of 256 MB: small nested rows, by rows',
    sizes: [1e4, 2e5],
    heapMegabytes: 256,
    operations: (rows) => rows,
    data: (rows) => {
      const random = seeded();
      const row = (id: number): object => ({
        id,
        tags: [STATES[id % 4], id],
        at: { x: random(), y: random() },
      });
      return [[range(rows).map(row), undefined]];
    },
    ours: walks.hash,
  }),
  ...(['unique', 'equals', 'changed'] as const).map(depthSweep),
  ...(['unique', 'changed'] as const).map(sharingSweep),
];
