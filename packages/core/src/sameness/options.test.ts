import moment from 'moment-timezone';
import { describe, expect, test, vi } from 'vitest';
import { Point } from '../../test/arbitraries.js';
import { noticesChange, verdicts } from '../../test/walks.js';
import { untilChangedMachine } from '../adapter/index.js';
import * as core from '../index.js';

const { equals, hash, stableKey, ValueSet } = core;
const [gt, lt] = [Symbol.for('gt'), Symbol.for('lt')];

describe('replacer', () => {
  const inZone = (zone, time = 0) => ({ at: moment(time).tz(zone) });

  test('tells one instant in two time zones apart, in stableKey too', () => {
    const options = { replacer: (x) => (moment.isMoment(x) ? [+x, x.tz()] : undefined) };
    expect(verdicts(inZone('Asia/Tokyo'), inZone('America/Denver'))).toBe('same');
    expect(verdicts(inZone('Asia/Tokyo'), inZone('America/Denver'), options)).toBe('different');
    expect(verdicts(inZone('Asia/Tokyo'), inZone('Asia/Tokyo'), options)).toBe('same');
    expect(stableKey(inZone('Asia/Tokyo'), options)).toBe('ow1:{"at":[0,"Asia/Tokyo"]}');
  });

  test('may return the instance within its result, which is then read by the usual rule', () => {
    const options = { replacer: (x) => ({ zone: x.tz(), parts: [x] }) };
    expect(verdicts(inZone('Asia/Tokyo', 1), inZone('Asia/Tokyo', 1), options)).toBe('same');
    expect(verdicts(inZone('Asia/Tokyo', 1), inZone('Asia/Tokyo', 2), options)).toBe('different');
  });

  test('may wrap the instance in any container', () => {
    for (const replacer of [
      (x) => new Map([['at', x]]),
      (x) => (x instanceof Date ? [new Point(x)] : undefined),
    ]) {
      expect([0, 1].map((time) => verdicts(new Date(0), new Date(time), { replacer }))).toEqual([
        'same',
        'different',
      ]);
    }
  });

  test('in stableKey too, an instance within its own result is read by the usual rule', () => {
    expect(stableKey(new Date(1), { replacer: (x) => ['UTC', x] })).toBe('ow1:["UTC",Date(1)]');
  });

  test('can count what the rule passes over, as the manual says', () => {
    const newUpload = () => Object.assign(new Blob([]), { progress: 0 });
    const [upload, options] = [newUpload(), { replacer: (x) => [x, x.progress] }];
    expect(noticesChange(upload, () => upload.progress++)).toBe(false);
    expect(noticesChange(upload, () => upload.progress++, options)).toBe(true);
    expect(verdicts(newUpload(), newUpload(), options)).toBe('different');

    class Named extends Set {}
    const named = (name, member) => Object.assign(new Named([member]), { name });
    const replacer = (x) => [x.constructor, { ...x }, x];
    const others = [named('a', 1), named('b', 1), named('a', 2)];
    expect(others.map((other) => verdicts(named('a', 1), other, { replacer }))).toEqual([
      'same',
      'different',
      'different',
    ]);
  });

  test('is not asked about its own result, but is about the members of it', () => {
    const toDay = (x) => (x instanceof Date ? new Date(x - (x % 864e5)) : [x.x]);
    expect(verdicts(new Point(new Date(5)), [new Date(9)], { replacer: toDay })).toBe('same');
  });

  test.each([5, 5000, -3, 2 ** 31, 1.5, 'a', 'a'.repeat(9000), null, 7n])(
    'may give a leaf, which the instance is then the same as: %#',
    (leaf) => {
      const options = { replacer: ({ x }) => x };
      expect(verdicts(new Point(leaf), leaf, options)).toBe('same');
      expect(core.unique([new Point(leaf), leaf, 'other'], options)).toEqual([new Point(leaf), 'other']);
    },
  );

  test('sees each instance once, subclasses of Array too, and no plain data', () => {
    class Row extends Array {}
    const walks = [
      hash,
      stableKey,
      (x, options) => equals(x, [{}, 0, 0, 1], options),
      (x, options) => untilChangedMachine('test', options, false)()(x),
    ];
    for (const walk of walks) {
      const [point, row] = [new Point(1), Row.of(1)];
      const replacer = vi.fn(() => 0);
      walk([Object.create(null), point, point, row], { replacer });
      expect(replacer.mock.calls).toEqual([[point], [row]]);
    }
  });

  test('can cut a cycle or keep one', () => {
    const loop = (note) => {
      const point = Object.assign(new Point(), { note });
      point.x = new Point(point);
      return point;
    };
    expect(verdicts(loop(1), loop(2), { replacer: ({ x }) => ({ x }) })).toBe('same');
    expect(stableKey(loop(1), { replacer: ({ note }) => note })).toBe('ow1:1');
  });

  test('throws through, as any callback does', () => {
    const failure = new Error('mine');
    const replacer = () => {
      throw failure;
    };
    for (const walk of [hash, stableKey, (x, options) => equals(x, [1], options)]) {
      expect(() => walk([new Point(1)], { replacer })).toThrow(failure);
    }
  });
});

describe('symbols', () => {
  const options = { symbols: true };

  test('makes symbol keys count, in any order', () => {
    expect(verdicts({ [gt]: 18 }, { [lt]: 65 })).toBe('same');
    expect(verdicts({ [gt]: 18 }, { [lt]: 65 }, options)).toBe('different');
    expect(verdicts({ [gt]: 18, [lt]: 65 }, { [lt]: 65, [gt]: 18 }, options)).toBe('same');
    expect(verdicts({ [Symbol('a')]: 1 }, { [Symbol('a')]: 1 }, options)).toBe('different');
    expect(verdicts(Object.defineProperty({}, gt, { value: 1 }), {}, options)).toBe('same');
    expect(noticesChange(new Point(1), (point) => (point[gt] = 1), options)).toBe(true);
  });

  test('stableKey prints registered ones after the names, and refuses the rest', () => {
    expect(stableKey({ [lt]: 65, z: 1, [gt]: [18] })).toBe('ow1:{"z":1}');
    expect(stableKey({ [lt]: 65, z: 1, [gt]: [18] }, options)).toBe(
      'ow1:{"z":1,Symbol("gt"):[18],Symbol("lt"):65}',
    );
    expect(() => stableKey({ where: { [Symbol('op')]: 1 } }, options)).toThrow(
      'stableKey: the key Symbol(op) at .where means nothing',
    );
    expect(() => stableKey(Object.assign(new Point(1), { [gt]: 1 }), options)).toThrow('a class instance');
  });
});

test.each([
  ['replacer', [new Point(1), new Point(2)], { replacer: () => 0 }, 1],
  ['symbols', [{ [gt]: 1 }, { [gt]: 2 }], { symbols: true }, 2],
])('%s reaches every collection', (_, values, options, expected) => {
  const view = new core.SortedView({ id: (item) => item, by: () => 0, ...options });
  const [counter, seen, hitters] = [
    new core.Counter(options),
    new core.Deduplicator(options),
    new core.HeavyHitters({ capacity: 5, ...options }),
  ];
  for (const value of values) {
    view.upsert(value);
    counter.add(value);
    seen.admit(value);
    hitters.add(value);
  }
  const set = new ValueSet([], options).union(new Set(values));
  const map = new core.ValueMap(
    values.map((value) => [value, 0]),
    options,
  );
  const sizes = [view, counter, seen, set, map, core.frequencies(values, options)].map(({ size }) => size);
  const lengths = [hitters.top(5), core.unique(values, options), core.difference(values, [], options)].map(
    ({ length }) => length,
  );
  expect([...sizes, ...lengths]).toEqual(Array(9).fill(expected));
});

describe('immutable', () => {
  const create = (options) => untilChangedMachine('test', { immutable: true, ...options }, false)();

  test('reads no part that is the same reference', () => {
    const read = vi.fn();
    const films = [Object.defineProperty({}, 'title', { get: read, enumerable: true })];
    for (const ignoreOrder of [false, true]) {
      const hasChanged = create({ ignoreOrder });
      expect([1, 1, 2].map((page) => hasChanged({ films, page }))).toEqual([true, false, true]);
    }
    expect(read).not.toHaveBeenCalled();
  });

  test('keeps the value that passed, since one that was dropped may still be changed', () => {
    const hasChanged = create();
    const dropped = { page: 1 };
    expect([
      hasChanged({ page: 1 }),
      hasChanged(dropped),
      hasChanged(Object.assign(dropped, { page: 2 })),
    ]).toEqual([true, false, true]);
  });

  test('passes a first value that is undefined, and must be a boolean', () => {
    expect([undefined, undefined].map(create())).toEqual([true, false]);
    expect(() => create({ immutable: 1 })).toThrow('test: immutable is 1; it must be a boolean.');
  });
});
