import { Readable } from 'node:stream';
import { of } from 'rxjs';
import { describe, expect, test } from 'vitest';
import { testErrors } from '../test/error-table.js';
import { warningsOf } from '../test/warnings.js';
import {
  argsort,
  Counter,
  Frequencies,
  frequencies,
  sortKeepingFixed,
  unique,
  ValueMap,
  ValueSet,
} from './index.js';

const warnings = (run) => warningsOf(() => import('./index.js'), run);
const ignored = (caller, slip, use) => `${caller}: ${slip} is not an option, and is ignored; use ${use}.`;
const id = (row) => row.id;
const rows = [{ id: 2 }, { id: 1 }, { id: 2 }];

describe('a misnamed option', () => {
  // prettier-ignore
  test.each([
    ['frequencies', 'by', 'key', (o) => o.frequencies(rows, { by: id })],
    ['frequencies', 'groupBy', 'key', (o) => o.frequencies(rows, { groupBy: 'id' })],
    ['frequencies', 'ttl', 'windowTime, on the operator in @orderwise/rxjs', (o) => o.frequencies(rows, { ttl: 5 })],
    ['unique', 'by', 'key', (o) => o.unique(rows, { by: id })],
    ['unique', 'comparator', 'key', (o) => o.unique(rows, { comparator: Object.is })],
    ['unique', 'unordered', 'ignoreOrder', (o) => o.unique(rows, { unordered: true })],
    ['difference', 'by', 'key', (o) => o.difference(rows, [], { by: id })],
    ['ValueSet', 'by', 'key', (o) => new o.ValueSet(rows, { by: id })],
    ['Deduplicator', 'max', 'maxSize', (o) => new o.Deduplicator({ max: 5 })],
    ['Deduplicator', 'windowTime', 'ttl', (o) => new o.Deduplicator({ windowTime: 5 })],
    ['Counter', 'key', 'add(key(item))', (o) => new o.Counter({ key: id })],
    ['HeavyHitters', 'weight', 'add(key, weight(item))', (o) => new o.HeavyHitters({ capacity: 2, weight: id })],
    ['sortKeepingFixed', 'desc', 'descending', (o) => o.sortKeepingFixed([1, 2], { desc: true })],
    ['sortKeepingFixed', 'key', 'by', (o) => o.sortKeepingFixed([1, 2], { key: Math.abs })],
    ['sortKeepingFixed', 'predicate', 'fixed', (o) => o.sortKeepingFixed([1, 2], { predicate: Boolean })],
    ['sortKeepingFixedInPlace', 'reverse', 'descending', (o) => o.sortKeepingFixedInPlace([1], { reverse: true })],
    ['argsort', 'direction', 'descending', (o) => o.argsort([1, 2], { direction: 'desc' })],
    ['argsort', 'order', 'descending', (o) => o.argsort([1, 2], { order: 'DESC' })],
    ['argsort', 'sortBy', 'by', (o) => o.argsort([1, 2], { sortBy: Math.abs })],
    ['argsort', 'locale', 'collate', (o) => o.argsort(['a'], { locale: 'de' })],
    ['argsort', 'nulls', 'blanks', (o) => o.argsort([1], { nulls: 'first' })],
    ['sortTogether', 'comparator', 'compare', (o) => o.sortTogether([1], [], { comparator: Math.min })],
    ['comparator', 'desc', 'descending', (o) => o.comparator({ thenBy: [{ desc: true }] })],
    ['SortedView', 'key', 'by', (o) => new o.SortedView({ id, key: id })],
    ['SortedView', 'desc', 'descending', (o) => new o.SortedView({ id }).sort({ by: id, desc: true })],
  ])('%s warns once of %s, and names %s', async (caller, slip, use, call) => {
    expect(await warnings((core) => [call(core), call(core)])).toEqual([ignored(caller, slip, use)]);
  });

  test('is still ignored', async () => {
    await warnings((core) => {
      expect(core.sortKeepingFixed([2, 1], { desc: true })).toEqual([1, 2]);
      expect([...core.frequencies([1, -1], { by: Math.abs }).keys()]).toEqual([1, -1]);
    });
  });

  // prettier-ignore
  test.each(Object.entries({
    'the right option is set too': (o) => [o.unique, o.frequencies, o.argsort].map((f) => f(rows, { key: id, by: id })),
    'it asks for nothing': (o) => o.argsort([1], { desc: false, key: undefined, direction: 'asc' }),
    "it is a column's own field": (o) => o.argsort([1], { key: 'age', desc: 'In years', order: 3, compare: Math.min }),
    'it is named like a member of every object': (o) => o.argsort([1], { constructor: 1, toString: 2 }),
    'a Counter shares the options of HeavyHitters': (o) => new o.Counter({ capacity: 5 }),
  }))('is no slip if %s', async (_, call) => {
    expect(await warnings(call)).toEqual([]);
  });
});

const FILL =
  'A Counter starts empty: write for (const [key, count] of table) counter.add(key, count), ' +
  'or count a list with frequencies(items).';

test.each(
  Object.entries({
    Frequencies: frequencies('aab'),
    Map: new Map([['a', 2]]),
    Set: new Set('ab'),
    Counter: new Counter().add('a'),
    record: { a: 2, b: 1 },
  }),
)('a Counter that is given a %s stays empty, and says how to fill it', async (_, table) => {
  expect(await warnings((core) => expect(new core.Counter(table).size).toBe(0))).toEqual([
    `Counter: options is a collection, and is ignored. ${FILL}`,
  ]);
});

test('the call that Frequencies offers for entries rebuilds the table', () => {
  const entries = [...frequencies('banana')];
  expect([...frequencies(entries, { key: ([key]) => key, weight: ([, count]) => count })]).toEqual(entries);
});

const NO_CONSTRUCTOR =
  'Frequencies: it has no public constructor. To count a list, write frequencies(items); for [key, count] entries, ' +
  'frequencies(entries, { key: ([key]) => key, weight: ([, count]) => count }).';
const forStream = (operator) =>
  `it must be an iterable. For a stream, write source.pipe(${operator}(options)) with the operator from @orderwise/rxjs.`;

// prettier-ignore
testErrors(TypeError, [
  [() => new Counter(['a']), `Counter: options is an array. ${FILL}`],
  [() => new Counter('banana'), `Counter: options is "banana". ${FILL}`],
  ...[undefined, [['a', 1]], new Map(), frequencies('a')].map((table) => [() => new Frequencies(table), NO_CONSTRUCTOR]),
  [() => frequencies(rows, 'id'), 'frequencies: options is "id"; it must be an object or a function, such as (item) => item.id.'],
  [() => unique(rows, { key: 'user.id' }), 'unique: key is "user.id"; it must be a function, such as (item) => item.user.id.'],
  [() => frequencies(rows, { weight: 'net kg' }), 'frequencies: weight is "net kg"; it must be a function, such as (item) => item["net kg"].'],
  [() => sortKeepingFixed(rows, 'id'), 'sortKeepingFixed: the order is "id"; it must be an object: { by: (item) => item.id }.'],
  [() => unique(rows, ['id', 'name']), 'unique: options is an array; it must be an object or a function, such as (item) => [item.id, item.name].'],
  [() => argsort(rows, { by: ['id', 'name'] }), 'argsort: by is an array; it must be a function, such as (item) => [item.id, item.name].'],
  [() => argsort(rows, ['id']), 'argsort: the order is an array; it must be an object: { by: (item) => [item.id] }.'],
  [() => argsort(rows, [{ by: id }]), 'argsort: the order is an array; it must be an object: { by: fn, thenBy: [{ by: fn }] }.'],
  [() => argsort([1], 'desc'), 'argsort: the order is "desc"; it must be an object: { descending: true }.'],
  [() => sortKeepingFixed(rows, { fixed: 'pinned' }), 'sortKeepingFixed: fixed is "pinned"; it must be a function, such as (item) => item.pinned.'],
  [() => sortKeepingFixed(rows, { slot: 'place' }), 'sortKeepingFixed: slot is "place"; it must be a function, such as (item) => item.place.'],
  [() => sortKeepingFixed(Promise.resolve(rows)), 'sortKeepingFixed: items is a promise; it must be an iterable: await it first.'],
  [() => argsort(Readable.from(rows)), 'argsort: items is asynchronous; it must be an iterable: gather it with for await first.'],
  [() => new ValueMap({ a: 1 }), 'ValueMap: entries is an object; it must be an iterable, such as Object.entries(record); options come second.'],
  [() => new ValueSet({ key: id }), 'ValueSet: values is an object; it must be an iterable; options come second: new ValueSet([], options).'],
  [() => of(1).pipe(frequencies()), `frequencies: items is undefined; ${forStream('frequencies')}`],
  [() => of(1).pipe(frequencies(id)), `frequencies: items is a function; ${forStream('frequencies')}`],
  [() => of(1).pipe(frequencies), `frequencies: items is an Observable; ${forStream('frequencies')}`],
  [() => of(1).pipe(sortKeepingFixed({ by: id })), `sortKeepingFixed: items is an object; ${forStream('sortKeepingFixed')}`],
  [() => of(1).pipe(unique()), `unique: items is undefined; ${forStream('distinctDeep')}`],
]);

test.each([
  ['ttlMs', 'ttl'],
  ['ttlSeconds', 'ttl, in milliseconds'],
  ['leaseMs', 'lease'],
])('a deduplicator that processes share warns of %s', async (slip, use) => {
  const run = ({ sharedPolicy }) => sharedPolicy('shared', { name: 'jobs', [slip]: 5 });
  expect(await warningsOf(() => import('./adapter/index.js'), run)).toEqual([ignored('shared', slip, use)]);
});
