import { frequencies as count, unique } from '@orderwise/core';
import { distinctDeep, frequencies, heavyHitters } from '@orderwise/rxjs';
import { range, sum } from 'd3-array';
import { memoize } from 'es-toolkit';
import { filter, map, pipe } from 'rxjs';
import { below, shuffled, zipfWords, type Random } from '../data.js';
import { collected, lastOf } from '../job.js';
import { batches, parsed, sweep, type Sweep } from './sweep.js';

const STREAM = 60_000;
const streamOfWords = memoize(zipfWords);

/** The same stream of words at every size, which is that of an option. */
const onWords = {
  operations: (): number => STREAM,
  data: (): string[] => parsed(streamOfWords(STREAM)),
  fresh: true,
};

function bagSweep(members: string, member: (random: Random) => unknown): Sweep<unknown> {
  const { data, operations } = batches((length, random) => range(length).map(() => member(random)));
  return sweep<unknown[]>({
    id: `length-bag-${members}`,
    title: `unique with ignoreOrder: lists of ${members}, by their length`,
    sizes: [3, 12, 24, 100, 700, 2000, 3e4],
    crosses: ['SHORT_LIST', 'ROW_LENGTH', 'BAG_TOKENS'],
    operations,
    data: (length) => parsed(data(length)),
    ours: (lists) => unique(lists, { ignoreOrder: true }).length,
  });
}

function tupleSweep(members: string, member: (random: Random, place: number) => unknown): Sweep<unknown> {
  return sweep<unknown[]>({
    id: `length-tuple-${members}`,
    title: `unique: tuples of ${members} members, by their length`,
    sizes: [2, 6, 20, 40],
    crosses: ['ROW_LENGTH'],
    ...batches((length, random) => parsed(range(length).map((place) => member(random, place)))),
    ours: (tuples) => unique(tuples).length,
  });
}

/** Lists in which each of so many values comes twice. */
function eachTwice<T>(make: (i: number) => T): Pick<Sweep<T[]>, 'data' | 'operations'> {
  return batches(
    (size, random) => parsed(shuffled(range(2 * size), random).map((i) => make(i >> 1))),
    20_000,
  );
}

const countUnique = (lists: unknown[][]): number => sum(lists, (list) => unique(list).length);
const nameOf = (i: number): string => `user-${i.toString(36)}`;

export const tableSweeps = [
  bagSweep('integers', (random) => below(random, 1e6)),
  bagSweep('tags', (random) => nameOf(below(random, 1000))),
  tupleSweep('integer', (random) => below(random, 1e6)),
  tupleSweep('float', (random) => random()),
  tupleSweep('mixed', (random, place) =>
    place % 2 === 0 ? below(random, 1e6) : nameOf(below(random, 1000)),
  ),
  sweep<string[]>({
    id: 'length-strings',
    title: 'unique: strings, by how many differ',
    sizes: [10, 1000, 1e4, 3e4, 1e5, 3e5],
    crosses: ['NATIVE_STRINGS'],
    ...eachTwice(nameOf),
    fresh: true,
    ours: countUnique,
  }),
  sweep<number[]>({
    id: 'length-integers',
    title: 'unique: integers from zero, by how many differ',
    sizes: [10, 100, 700, 2000, 1e4, 1e5, 3e5],
    crosses: ['SMALL_INTEGERS'],
    ...eachTwice((i) => i),
    ours: countUnique,
  }),
  sweep<object[]>({
    id: 'length-vocabulary',
    title: 'unique: records that hold a word, by how many words differ',
    sizes: [100, 1000, 5000, 12_000, 3e4, 1e5],
    crosses: ['WORD_GUESSES', 'DICTIONARY_SIZE'],
    ...eachTwice((i) => ({ name: nameOf(i), active: true })),
    fresh: true,
    ours: countUnique,
  }),
  sweep<number[]>({
    id: 'length-bytes',
    title: 'core frequencies: bytes, by the length of the list',
    sizes: [30, 200, 400, 4000, 1e6],
    crosses: ['LONG_LIST'],
    ...batches((length, random) => range(length).map(() => below(random, 256))),
    ours: (lists) => sum(lists, (bytes) => count(bytes).top(1)[0][1]),
  }),
  sweep<string>({
    ...onWords,
    id: 'limit-max-size',
    title: 'distinctDeep: Zipf words, by maxSize',
    sizes: [4, 20, 100, 1000, 1e4],
    crosses: ['SLACK'],
    ours: (words, maxSize) => collected(() => distinctDeep({ maxSize }))(words).length,
  }),
  sweep<string>({
    ...onWords,
    id: 'limit-window',
    title: 'frequencies: Zipf words, by windowSize',
    sizes: [10, 100, 1000, 1e4],
    ours: (words, windowSize) => lastOf(words, frequencies({ windowSize })).top(3),
  }),
  sweep<string>({
    ...onWords,
    id: 'limit-capacity',
    title: 'heavyHitters: Zipf words, by capacity',
    sizes: [10, 100, 1000, 1e4],
    ours: (words, capacity) => lastOf(words, heavyHitters({ top: 1, capacity })).length,
  }),
  sweep<string>({
    ...onWords,
    id: 'limit-unread',
    title: 'frequencies: Zipf words, by how many come between two reads of top(10)',
    sizes: [1, 30, 200, 1000, 1e4, 3e4],
    crosses: ['JOURNAL_LENGTH', ['MOST_DEFERRED', 1 / 256]],
    ours: (words, gap) =>
      lastOf(
        words,
        pipe(
          frequencies(),
          filter((_, i) => i % gap === gap - 1),
          map((counts) => counts.top(10)),
        ),
      ),
  }),
];
