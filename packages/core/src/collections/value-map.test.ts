import fc from 'fast-check';
import { inspect } from 'node:util';
import { describe, expect, test, vi } from 'vitest';
import { streamKey } from '../../test/arbitraries.js';
import { configurations } from '../../test/configurations.js';
import { megabytesInUse } from '../../test/memory.js';
import { ValueMap, ValueSet } from '../index.js';

const operation = fc.record({
  type: fc.noBias(fc.constantFrom(...'ssssssdddddgnnni'.repeat(8), 'c')),
  key: streamKey,
  which: fc.nat(2),
});

describe.each(configurations)('%s', (_, { ValueMap, ValueSet }) => {
  test('both behave as a native Map of JSON keys does, under iterators that are left open', () => {
    fc.assert(
      fc.property(fc.array(operation, { maxLength: 600, size: 'max' }), (operations) => {
        const [map, set, model] = [new ValueMap(), new ValueSet(), new Map()];
        const open = () => [map.entries(), set.values(), model.values()];
        const iterators = [open(), open(), open()];
        operations.forEach(({ type, key, which }, value) => {
          const text = JSON.stringify(key);
          if (type === 's') {
            map.set(key, value);
            set.add(key);
            model.set(text, [model.get(text)?.[0] ?? key, value]);
          } else if (type === 'd') {
            // Half the deletions take the oldest key, or few would hit.
            const victim = value % 2 ? key : ([...model.values()][0]?.[0] ?? key);
            const had = model.delete(JSON.stringify(victim));
            expect([map.delete(victim), set.delete(victim)]).toEqual([had, had]);
          } else if (type === 'c') [map, set, model].forEach((each) => each.clear());
          else if (type === 'i') iterators[which] = open();
          else if (type === 'n') {
            const [entry, member, expected] = iterators[which].map((iterator) => iterator.next());
            expect([entry, member.value]).toEqual([expected, expected.value?.[0]]);
          }
          expect([map.get(key), map.has(key), set.has(key), map.size, set.size]).toEqual([
            model.get(text)?.[1],
            model.has(text),
            model.has(text),
            model.size,
            model.size,
          ]);
        });
        expect([...map]).toEqual([...model.values()]);
        expect([...set]).toEqual([...map.keys()]);
        expect([...map.values()]).toEqual([...model.values()].map(([, value]) => value));
      }),
      { numRuns: 100 },
    );
  });
});

test('a key is judged on arrival, and the first original is handed back', () => {
  const key = [1];
  const map = new ValueMap([
    [key, 'a'],
    [[1], 'b'],
  ]);
  key.push(2);
  expect([map.get([1]), map.has(key)]).toEqual(['b', false]);
  expect([...map.keys()][0]).toBe(key);
  for (let i = 0; i < 500; i++) map.set([i, i], 0).delete([i, i]);
  expect([map.delete([1]), map.size]).toEqual([true, 0]);
});

test('forEach passes what the native one does, and reaches what is added meanwhile', () => {
  const [set, map, calls] = [new ValueSet([[0]]), new ValueMap([[[0], 'a']]), []];
  set.forEach(function (...parameters) {
    calls.push([this, ...parameters]);
    set.add([1]);
  }, 'this');
  map.forEach(function (...parameters) {
    calls.push([this, ...parameters]);
  }, 'this');
  expect(calls).toEqual([
    ['this', [0], [0], set],
    ['this', [1], [1], set],
    ['this', 'a', [0], map],
  ]);
  expect([[...set.entries()], [...set.keys()]]).toEqual([
    [
      [[0], [0]],
      [[1], [1]],
    ],
    [[0], [1]],
  ]);
});

test('getOrInsert and getOrInsertComputed set only an absent key', () => {
  const map = new ValueMap([[[0], undefined]]);
  expect([map.getOrInsert([0], 1), map.getOrInsert([1], 2), map.getOrInsert([1], 3)]).toEqual([
    undefined,
    2,
    2,
  ]);
  expect([map.getOrInsertComputed([1], String), map.getOrInsertComputed([4], String)]).toEqual([2, '4']);
  expect(() => map.getOrInsertComputed([5], () => JSON.parse(''))).toThrow(SyntaxError);
  expect([...map.keys()]).toEqual([[0], [1], [4]]);
});

test("set operations judge both sides by the receiver's rules", () => {
  const numbers = fc.uniqueArray(fc.nat(5));
  fc.assert(
    fc.property(numbers, numbers, (a, b) => {
      const set = new ValueSet(
        a.map((n) => [n, 9]),
        { ignoreOrder: true },
      );
      const other = new Set(b.map((n) => [9, n]));
      const [onlyA, onlyB] = [a.filter((n) => !b.includes(n)), b.filter((n) => !a.includes(n))];
      const results = ['union', 'intersection', 'difference', 'symmetricDifference'].map((name) =>
        set[name](other),
      );
      expect(results.map((result) => [...result].map((pair) => Math.min(...pair)))).toEqual([
        [...a, ...onlyB],
        a.filter((n) => b.includes(n)),
        onlyA,
        [...onlyA, ...onlyB],
      ]);
      expect([set.isSubsetOf(other), set.isSupersetOf(other), set.isDisjointFrom(other)]).toEqual([
        onlyA.length === 0,
        onlyB.length === 0,
        onlyA.length === a.length,
      ]);
      expect(a.every((n) => results[0].has([9, n]))).toBe(true);
    }),
  );
});

test('key selects what is compared', () => {
  const set = new ValueSet(
    [
      { id: 1, v: 'a' },
      { id: 1, v: 'b' },
    ],
    (row) => row.id,
  );
  expect([[...set], set.has({ id: 1 })]).toEqual([[{ id: 1, v: 'a' }], true]);
});

test('deleting frees memory', () => {
  const key = (i) => (i % 2 ? `text ${i}` : [i, `text ${i}`]);
  const before = megabytesInUse();
  const map = new ValueMap();
  for (let i = 0; i < 300_000; i++) map.set(key(i), [i]);
  expect(megabytesInUse() - before).toBeGreaterThan(30);
  for (let i = 1; i < 300_000; i++) map.delete(key(i));
  expect(megabytesInUse() - before).toBeLessThan(3);
  expect([...map]).toEqual([[key(0), [0]]]);
});

test('console.log shows the contents, even of a set that holds itself', () => {
  expect(inspect({ map: new ValueMap([[[1], 'a']]) })).toBe("{ map: ValueMap(1) { [ 1 ] => 'a' } }");
  const set = new ValueSet();
  expect(inspect(set.add(set), { depth: 1 })).toBe('ValueSet(1) { ValueSet(1) { [ValueSet] } }');
});

test('deleting a few large keys among many small ones frees memory', () => {
  const set = new ValueSet(Array.from({ length: 5000 }, (_, i) => [i]));
  const large = (i) => [i, 'x'.repeat(100_000)];
  const before = megabytesInUse();
  for (let i = 0; i < 300; i++) set.add(large(i));
  for (let i = 0; i < 300; i++) set.delete(large(i));
  expect(megabytesInUse() - before).toBeLessThan(3);
  expect(set.size).toBe(5000);
});

test('an iterator goes on after a break', () => {
  const iterator = new ValueSet('abc').values();
  const [first] = iterator;
  expect([first, [...iterator]]).toEqual(['a', ['b', 'c']]);
});

test('a set operation reads a set under the same rules only at its own members', () => {
  const key = vi.fn((n) => n);
  const [small, large] = [new ValueSet([1], key), new ValueSet([1, 2, 3, 4], key)];
  key.mockClear();
  expect([small.isSubsetOf(large), key.mock.calls]).toEqual([true, [[1]]]);
  expect(new ValueSet([[1, 2]]).isSubsetOf(new ValueSet([[2, 1]], { ignoreOrder: true }))).toBe(false);
});
