import { createRequire } from 'node:module';
import { lastValueFrom, of, range, map } from 'rxjs';
import { expect, test } from 'vitest';
import type { Mesh } from '../use-dataset';
import { drawing } from './drawing';

const bunny: Mesh = createRequire(import.meta.url)('bunny');

test.each([
  ['at once', of(Infinity)],
  ['in batches', range(0, 1000).pipe(map(() => 500))],
])('the bunny has each edge drawn once, %s', async (_, batchSizes) => {
  expect(await lastValueFrom(drawing(bunny, batchSizes))).toMatchObject({ offered: 11_022, passed: 5_511 });
});
