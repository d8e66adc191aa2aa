import { group, least } from 'd3-array';
import { isDeepStrictEqual } from 'node:util';
import { settle, type Job } from './job.js';
import { memoryHeld, rounded, time } from './measure.js';
import type { EntrantResult, JobResult } from './results.js';

export const ROUNDS = 7;
export const SLOW_ROUNDS = 3;

/** Throws unless every peer gets our result. It also warms them all up. */
export function checkAgreement(job: Job<unknown>, peers: Job<unknown>['peers'], items: unknown[]): void {
  const expected = settle(job.ours(items));
  for (const { name, run } of peers) {
    if (!isDeepStrictEqual(settle(run(items)), expected))
      throw new Error(`${job.id}: ${name} disagrees with us.`);
  }
}

/** Runs ours beside the peers: once at full size, and again at each smaller size that a slow peer needs. */
export function race(job: Job<unknown>): JobResult {
  const entrants: EntrantResult[] = [];
  const heats = new Map([
    [job.size, []],
    ...group(job.peers, ({ limit = job.size }) => Math.min(limit, job.size)),
  ]);
  for (const [size, peers] of heats) {
    let items = job.data(size);
    const json = JSON.stringify(items);
    checkAgreement(job, peers, items);
    const field = [{ name: 'Orderwise', run: job.ours }, ...peers];
    const timings = time(
      field.map(
        ({ run }) =>
          () =>
            run(items),
      ),
      size === job.size ? ROUNDS : SLOW_ROUNDS,
      // Parsed again for each turn, so that nobody finds hashes cached by the last one.
      () => (items = JSON.parse(json) as unknown[]),
    );
    const results = timings.map(({ milliseconds, spread }, i) => ({
      name: field[i].name,
      size,
      nanoseconds: rounded((1e6 * milliseconds) / size),
      spread: rounded(spread),
      ratio: rounded(milliseconds / timings[0].milliseconds),
    }));
    entrants.push(...results.slice(size === job.size ? 0 : 1));
  }
  const { name: rival, ratio } = least(entrants.slice(1), ({ ratio }) => ratio) as EntrantResult;
  const result: JobResult = { id: job.id, title: job.title, entrants, rival, ratio, target: job.target };
  if (job.memory) {
    const items = job.data(job.size);
    const [ours, peer] = [job.memory.ours, job.memory.peer].map((operator) => {
      const { bytes, emitted } = memoryHeld(items, operator);
      return rounded(bytes / emitted);
    });
    result.bytesPerKey = { ...job.memory, ours, peer };
  }
  return result;
}
