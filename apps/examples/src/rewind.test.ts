import { orientFacets } from '@orderwise/core/geometry';
import { expect, test } from 'vitest';
import { run } from '../test/run.js';
import { bunny } from './data/bunny.js';
import { flipAtRandom } from './rewind/flip-at-random.js';

test.each([1, 2, 3])('the bunny is restored after random flips, from seed %i', (seed) => {
  const flipped = flipAtRandom(bunny.cells, seed);
  expect(flipped.filter((face, index) => face[0] !== bunny.cells[index][0]).length).toBeGreaterThan(1500);
  expect(orientFacets(flipped)).toEqual(bunny.cells);
});

test('the program finds faces inside out before, and none after', async () => {
  expect(await run('rewind')).toMatch(/at random: 1\d{3} of[^]*After orientFacets: 0 of/);
});
