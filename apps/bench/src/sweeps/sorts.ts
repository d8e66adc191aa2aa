import { sortKeepingFixed, type Order } from '@orderwise/core';
import { range } from 'd3-array';
import { below, rows, seeded, word, type Random, type Row } from '../data.js';
import { batches, parsed, sweep, type Sweep } from './sweep.js';

const LIST = 20_000;

/** A sort takes n log n comparisons, so cost is given for each of those, and a steady line means no cliff. */
function lengthSweep<T>(
  about: Pick<Sweep<T[]>, 'id' | 'title' | 'crosses' | 'needs'>,
  key: (random: Random) => T,
  order: Order<T> = {},
): Sweep<unknown> {
  const { data, operations } = batches(
    (length, random) => parsed(range(length).map(() => key(random))),
    LIST,
  );
  return sweep<T[]>({
    ...about,
    title: `${about.title}, by the length of the list, for each of n log n comparisons`,
    sizes: [10, 70, 130, 400, 700, 1e4, 2e5],
    data,
    operations: (length) => operations(length) * Math.log2(length),
    ours: (lists) => lists.map((list) => sortKeepingFixed(list, order)),
  });
}

export const sortSweeps = [
  lengthSweep(
    {
      id: 'length-sort-floats',
      title: 'sortKeepingFixed: floats',
      crosses: ['RADIX_LENGTH', 'WIDE_RADIX_LENGTH', 'CROWDED_LENGTH'],
    },
    (random) => random(),
  ),
  lengthSweep(
    {
      id: 'length-sort-words',
      title: 'sortKeepingFixed: words',
      crosses: ['RADIX_LENGTH', 'WIDE_RADIX_LENGTH'],
    },
    word,
  ),
  lengthSweep(
    {
      id: 'length-collate',
      title: 'sortKeepingFixed with collate: words',
      crosses: ['COLLATED_LENGTH'],
      needs: 'collate',
    },
    word,
    { collate: 'en' },
  ),
  lengthSweep(
    {
      id: 'length-collate-numbers',
      title: 'sortKeepingFixed with collate: numbers as text',
      needs: 'collate',
    },
    (random) => String(below(random, 1e6) / 100),
    { collate: 'en' },
  ),
  sweep<number[]>({
    id: 'width-tuples',
    title: 'sortKeepingFixed: array keys, by their parts',
    sizes: [2, 4, 8, 16, 32, 33, 64],
    crosses: ['TUPLE_LENGTH'],
    operations: (parts) => parts * LIST,
    data: (parts) => {
      const random = seeded();
      return range(LIST).map(() => range(parts).map(() => below(random, 10)));
    },
    ours: (keys) => sortKeepingFixed(keys),
  }),
  sweep<Row>({
    id: 'pinned-sort',
    title: 'sortKeepingFixed: 20,000 rows, by the percentage that is fixed',
    sizes: [0, 1, 10, 50, 90, 100],
    operations: () => LIST,
    data: (percent) => rows(LIST).map((row) => ({ ...row, pinned: row.id % 100 < percent })),
    ours: (items) => sortKeepingFixed(items, { by: (row) => row.score, fixed: (row) => row.pinned }),
  }),
];
