import { createRequire } from 'node:module';
import { randomLcg } from 'd3-random';
import { expect, test } from 'vitest';
import { run } from '../test/run.js';
import { bunny } from './data/bunny.js';
import { convexHull } from './hull/convex-hull.js';
import { height } from './hull/height.js';

const reference: (points: number[][]) => number[][] = createRequire(import.meta.url)('convex-hull');

/** Triangles as text that keeps their winding, wherever each one starts. */
const wound = (faces: number[][]) =>
  faces.map((face) => face.map((_, i) => face[(face.indexOf(Math.min(...face)) + i) % 3]).join()).sort();

function expectReferenceHull(points: number[][]) {
  const faces = convexHull(points).map((face) => face.map((corner) => points.indexOf(corner as number[])));
  expect(wound(faces)).toEqual(wound(reference(points)));
}

test("the bunny's hull is that of the convex-hull package, winding included", () => {
  expectReferenceHull(bunny.positions);
});

test.each([4, 5, 10, 50, 500])('so is the hull of %i random points', (length) => {
  const random = randomLcg(length);
  expectReferenceHull(Array.from({ length }, () => [random(), random(), random()]));
});

test('a grid, with points repeated, in line and in one plane, gives a cube', () => {
  const steps = [0, 0, 1, 2, 3];
  const hull = convexHull(steps.flatMap((x) => steps.flatMap((y) => steps.map((z) => [x, y, z]))));
  expect(hull.reduce((sum, face) => sum - height([9, 9, 9], face), 0) / 6).toBe(27);
});

test('points that enclose no volume are refused', () => {
  expect(() => convexHull([])).toThrow('one plane');
  expect(() =>
    convexHull([
      [0, 0, 1],
      [1, 0, 1],
      [0, 1, 1],
      [1, 1, 1],
    ]),
  ).toThrow('one plane');
});

test('the program reports the hull of the bunny', async () => {
  const faces = reference(bunny.positions);
  expect(await run('hull')).toContain(`${new Set(faces.flat()).size} corners and ${faces.length} faces`);
});
