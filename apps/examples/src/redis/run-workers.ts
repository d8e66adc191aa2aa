import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import type { Route } from '../data/flights.js';
import { connect } from './connect.js';

export interface Report {
  /** The airport pairs that this worker passed. */
  pairs: Route[];
  /** How many of those pairs each airport is in: a `Frequencies`, as JSON. */
  links: [airport: string, count: number][];
}

const worker = fileURLToPath(new URL('worker.js', import.meta.url));

/** Shares the routes among `count` processes, under a Redis key that lasts for this run only. */
export async function runWorkers(url: string, count: number): Promise<Report[]> {
  const redis = await connect(url);
  const seen = `orderwise:example:${randomUUID()}`;
  const runs = Array.from({ length: count }, (_, share) =>
    promisify(execFile)(process.execPath, [worker, url, seen, `${share}`, `${count}`]),
  );
  await Promise.allSettled(runs);
  try {
    await redis.del(seen);
  } finally {
    if (redis.isOpen) redis.destroy();
  }
  return (await Promise.all(runs)).map(({ stdout }) => JSON.parse(stdout));
}
