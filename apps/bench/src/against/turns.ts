// What a worker does at each request. It is loaded after the hooks, so its imports are of the worker's build.
import { stage, type Job } from '../job.js';
import { collectGarbage, watchMemory } from '../measure.js';
import { supplier } from '../race.js';
import { season } from '../season.js';
import { sweeps } from '../sweeps/index.js';
import { digest } from './digest.js';
import type { Point } from './points.js';
import { ignoreStandIns, watchStandIns } from './stand-in.js';

/** A turn that can be repeated is, until it has lasted this long. */
const LEAST_MILLISECONDS = 8;

interface Work {
  nextTurn: () => Promise<() => unknown>;
  isRepeatable: boolean;
}

export type Start = 'inspection' | 'full collection' | 'minor collection';

export interface Inspection {
  milliseconds: number;
  peakBytes: number;
  /** A digest of the result. */
  result: string;
}

let work: Work | undefined;
let turn: (() => unknown) | undefined;
let peak = (): number => NaN;

export let lacking = (): string | undefined => undefined;

function jobWork(job: Job<unknown>, size: number): Work {
  const freshItems = supplier(job, size);
  return { nextTurn: () => stage(job.ours, freshItems()), isRepeatable: false };
}

async function workAt({ id, size }: Point): Promise<Work> {
  const sweep = sweeps.find((sweep) => sweep.id === id);
  if (!sweep) {
    const { jobs } = await import('../jobs/index.js');
    return jobWork(jobs.find((job) => job.id === id) as Job<unknown>, size);
  }
  const { ours, data, fresh } = sweep;
  const kept = fresh ? undefined : data(size);
  return {
    nextTurn: async () => {
      const items = kept ?? data(size);
      return typeof ours === 'function' ? () => ours(items, size) : ours.setUp(items, size);
    },
    isRepeatable: !fresh && typeof ours === 'function',
  };
}

/** Makes the data for a job, or for one size of a sweep. */
async function open(point: Point): Promise<void> {
  work = undefined;
  turn = undefined;
  ignoreStandIns();
  work = await workAt(point);
  lacking = watchStandIns();
}

/** The untimed part of a turn. One that is to be timed follows a full collection or a minor one. */
async function prepare(start: Start): Promise<void> {
  turn = undefined;
  turn = await work?.nextTurn();
  if (start === 'inspection') peak = watchMemory();
  else if (start === 'full collection') collectGarbage();
  // The second moves the new items out of the young generation.
  else for (let i = 0; i < 2; i++) collectGarbage({ type: 'minor' });
}

/** Takes a turn, and gives its milliseconds. */
async function time(): Promise<number> {
  const start = performance.now();
  let repeats = 0;
  let milliseconds: number;
  do {
    await turn?.();
    repeats++;
    milliseconds = performance.now() - start;
  } while (work?.isRepeatable && milliseconds < LEAST_MILLISECONDS);
  return milliseconds / repeats;
}

/** Takes a turn, to see its result and its peak memory. */
async function inspect(): Promise<Inspection> {
  const start = performance.now();
  const result = await turn?.();
  const milliseconds = performance.now() - start;
  const peakBytes = peak();
  return { milliseconds, peakBytes, result: digest(typeof result === 'function' ? await result() : result) };
}

export const steps = { season, open, prepare, time, inspect };

export type Steps = typeof steps;
