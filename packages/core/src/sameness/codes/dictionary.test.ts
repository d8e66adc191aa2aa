import { expect, test } from 'vitest';
import { unique } from '../../index.js';
import { DICTIONARY_SHAPES } from '../thresholds.js';
import { digestOf, shapeOf } from './shapes.js';

function namesWithOneDigest() {
  const seen = new Map();
  for (let i = 0; ; i++) {
    const name = (Math.imul(i, 0x9e3779b1) >>> 0).toString(36);
    const digest = digestOf(shapeOf([name]));
    if (seen.has(digest)) return [seen.get(digest), name];
    seen.set(digest, name);
  }
}

test('shapes that share a digest are told apart', () => {
  const [a, b] = namesWithOneDigest();
  expect(unique([{ [a]: 1 }, { [b]: 1 }, { [b]: 1 }, { [a]: 1 }])).toEqual([{ [a]: 1 }, { [b]: 1 }]);
});

test('a record keeps its code, in either order of fields, among more shapes than are kept', () => {
  const names = Array.from({ length: DICTIONARY_SHAPES / 200 }, (_, i) => `field ${i}`);
  const records = names.map((name) => ({ id: 1, [name]: 2 }));
  const reordered = names.map((name) => ({ [name]: 2, id: 1 }));
  expect(unique([...records, ...reordered, ...records])).toHaveLength(names.length);
});
