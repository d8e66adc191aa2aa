import { unique } from '@orderwise/core';
import { range } from 'd3-array';
import { below, seeded, word, type Random } from '../data.js';
import { batches, parsed, sweep, type Crossing, type Sweep } from './sweep.js';
import { twins, walks, walkTitles, type Twins } from './walks.js';

const NAME_LENGTH = 8;
const RECORDS = 12_000;

/** About what a shape of three fields weighs in the cache. */
const SHAPE_WEIGHT = 270;

const nameOf = (field: number): string => `field${String(field).padStart(3, '0')}`;

function record(width: number, random: Random): object {
  const valueOf = (field: number): unknown =>
    field % 3 === 2 ? `state ${below(random, 9)}` : below(random, 1e6);
  return Object.fromEntries(range(width).map((field) => [nameOf(field), valueOf(field)]));
}

function widthSweep(
  name: string,
  title: string,
  ours: (pairs: Twins[]) => number,
  crosses: Crossing[],
): Sweep<unknown> {
  return sweep<Twins>({
    id: `width-${name}`,
    title: `${title}: records, by fields`,
    sizes: [3, 10, 30, 100, 150, 300, 1000, 5000],
    steps: {
      150: 'V8 keeps a parsed record of 128 fields or more as a hash table, and sorts it to list its keys',
    },
    crosses,
    ...batches((width, random) => twins(record(width, random)), 20_000),
    ours,
  });
}

const longShapes: Crossing = ['SHAPE_LENGTH', NAME_LENGTH];

export const recordWidthSweeps = [
  widthSweep('unique', walkTitles.unique, (pairs) => unique(pairs.flat()).length, [
    longShapes,
    'HASHED_RECORD',
  ]),
  widthSweep('hash', walkTitles.hash, walks.hash, [longShapes]),
  widthSweep('equals', walkTitles.equals, walks.equals, ['WIDE_RECORD']),
  widthSweep('changed', walkTitles.changed, walks.changed, ['WIDE_RECORD']),
  widthSweep('key', walkTitles.key, walks.key, [longShapes]),
  sweep<object>({
    id: 'width-shapes',
    title: 'unique: three-field records, by how many sets of names they have',
    sizes: [1, 10, 100, 400, 1500, 4000],
    crosses: [['SHAPE_CACHE', SHAPE_WEIGHT], ['DICTIONARY_SHAPES', SHAPE_WEIGHT], 'SHAPE_GUESSES'],
    operations: () => RECORDS,
    data: (shapes) => {
      const random = seeded();
      const names = range(shapes).map(() => word(random));
      return parsed(range(RECORDS).map((id) => ({ id, [names[below(random, shapes)]]: 1, done: true })));
    },
    ours: (records) => unique(records).length,
  }),
];
