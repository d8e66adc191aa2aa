import { frequencies } from '@orderwise/core';
import { expect, test } from 'vitest';
import { run } from '../test/run.js';
import { readRoutes } from './data/flights.js';
import { mergeCounts } from './redis/merge-counts.js';

test('tables merged from JSON equal the table of the whole, with tuples for keys too', () => {
  const routes = readRoutes();
  const shares = [routes.slice(0, 4000), [...routes.slice(4000), ...routes]];
  const merged = mergeCounts(JSON.parse(JSON.stringify(shares.map((share) => frequencies(share)))));
  expect([...merged]).toEqual(routes.map((route) => [route, 2]));
});

test('the program asks for a URL rather than assume one', async () => {
  await expect(run('redis')).rejects.toMatchObject({ code: 2, stderr: expect.stringContaining('Usage') });
});
