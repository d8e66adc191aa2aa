import { distinctUnordered, frequencies } from '@orderwise/rxjs';
import { from, lastValueFrom, mergeAll, Subject, tap, toArray } from 'rxjs';
import { expect, onTestFinished, test } from 'vitest';
// The built module, because it starts the built worker beside it.
import { runWorkers } from '../dist/redis/run-workers.js';
import { run } from '../test/run.js';
import { startRedis } from '../test/start-redis.js';
import { readRoutes, type Route } from './data/flights.js';
import { connect } from './redis/connect.js';
import { distinctAcrossWorkers } from './redis/distinct-across-workers.js';
import { mergeCounts } from './redis/merge-counts.js';

const patiently = { timeout: 30_000 };
const routes = readRoutes();
const names = (pairs: Route[]) => pairs.map((pair) => [...pair].sort().join()).sort();

async function setUp() {
  const server = await startRedis();
  const redis = await connect(server.url);
  onTestFinished(() => void (redis.isOpen && redis.destroy()));
  return { server, redis };
}

test('two workers pass each airport pair once, and their merged counts are those of one process', async () => {
  const { server, redis } = await setUp();
  const reports = await runWorkers(server.url, 2);

  expect(reports.map(({ pairs }) => pairs.length > 0)).toEqual([true, true]);
  expect(names(reports.flatMap(({ pairs }) => pairs))).toEqual([...new Set(names(routes))]);
  const alone = await lastValueFrom(from(routes).pipe(distinctUnordered(), mergeAll(), frequencies()));
  expect(mergeCounts(reports.map(({ links }) => links)).sorted()).toEqual(alone.sorted());
  expect(await redis.dbSize()).toBe(0);
});

test('a lone worker passes what distinctUnordered does, in order and in batches', async () => {
  const { redis } = await setUp();
  const passed = await lastValueFrom(from(routes).pipe(distinctAcrossWorkers(redis, 'seen'), toArray()));
  expect(passed).toEqual(await lastValueFrom(from(routes).pipe(distinctUnordered(), toArray())));
  const reads = /total_reads_processed:(\d+)/.exec(await redis.info('stats'))?.[1];
  expect(Number(reads)).toBeLessThan(routes.length / 20);
});

test('the program prints the total', async () => {
  const { url } = await startRedis();
  expect(await run('redis', url)).toContain('Together: 2834 pairs');
});

test.each([
  ['kill', /closed|ECONNRESET|EPIPE/],
  ['freeze', /timeout/i],
] as const)('%s Redis between two batches, and the stream ends in an error', async (stop, cause) => {
  const { server, redis } = await setUp();
  const source = new Subject<Route>();
  const passed: Route[] = [];
  const end = lastValueFrom(
    source.pipe(
      distinctAcrossWorkers(redis, 'seen'),
      tap((route) => passed.push(route)),
    ),
  );

  source.next(routes[0]);
  await expect.poll(() => passed, patiently).toHaveLength(1);
  await server[stop]();
  source.next(routes[1]);
  source.complete();

  await expect(end).rejects.toThrow(cause);
  expect(passed).toEqual([routes[0]]);
});

test('kill Redis while both workers await a reply, and the program fails with no result', async () => {
  const { server, redis } = await setUp();
  await redis.clientPause(60_000, 'WRITE');
  const outcome = run('redis', server.url).catch((error) => error);

  await expect.poll(() => redis.info('clients'), patiently).toContain('blocked_clients:2');
  await server.kill();

  expect(await outcome).toMatchObject({
    code: 1,
    stdout: '',
    stderr: expect.stringMatching(/closed|ECONNRESET/),
  });
});
