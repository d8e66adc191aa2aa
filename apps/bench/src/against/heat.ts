import { max, min } from 'd3-array';
import type { Point } from './points.js';
import type { Reply, Runner, Setback } from './runner.js';
import type { Start } from './turns.js';

const LEAST_TURNS = 3;
const MOST_TURNS = 6;

/** Short turns go on until they add up to this, since the first few run on code that is still being compiled. */
const ENOUGH_MILLISECONDS = 100;

/** A turn this long needs no warming up, so two are enough. And one is, for a build that is far behind. */
const LONG_MILLISECONDS = 250;
const FAR_BEHIND = 4;

/** After a shorter turn there is little garbage, and a full collection would only discard compiled code. */
const TIDY_MILLISECONDS = 40;

/** What one process did with one point. */
export interface Lap {
  runner: Runner;
  /** The milliseconds of each turn. */
  turns: number[];
  peakBytes?: number;
  result?: string;
  setback?: Setback;
}

/** Whatever else the machine does can only add to a time, so the least is the best estimate. */
export function bestOf({ turns }: Lap): number {
  return min(turns) ?? NaN;
}

/** Whether its turns are long, and several times as long as another build's. */
export function isFarBehind(lap: Lap, other: Lap): boolean {
  return bestOf(lap) > Math.max(LONG_MILLISECONDS, FAR_BEHIND * bestOf(other));
}

function stillRunning(laps: Lap[]): Lap[] {
  const running = laps.filter(({ setback }) => !setback);
  return running.filter((lap) => !running.some((other) => isFarBehind(lap, other)));
}

/** Every build takes the same number of turns, or the best of one would be the best of more. */
function needsTurn(laps: Lap[], taken: number): boolean {
  if (laps.length === 0 || taken === MOST_TURNS) return false;
  const slowest = max(laps, bestOf) ?? 0;
  if (taken < (slowest > LONG_MILLISECONDS ? LEAST_TURNS - 1 : LEAST_TURNS)) return true;
  return slowest * taken < ENOUGH_MILLISECONDS;
}

/**
 * How a timed turn starts. It is the same for every build: a full collection slows the next turn, so a build that
 * chose by its own time could stay above the limit while one as fast stayed below.
 */
function collectionFor(laps: Lap[]): Start {
  const fastest = min(laps, bestOf) ?? Infinity;
  return fastest > TIDY_MILLISECONDS ? 'full collection' : 'minor collection';
}

async function valueOf<Value>(lap: Lap, asked: Promise<Reply<Value>>): Promise<Value | undefined> {
  const reply = await asked;
  if (!reply.setback) return reply.value;
  lap.setback = reply.setback;
  return undefined;
}

async function open(lap: Lap, point: Point): Promise<void> {
  const { needs } = point;
  if (needs && !lap.runner.build.has(needs)) lap.setback = { kind: 'new', reason: needs };
  else await valueOf(lap, lap.runner.ask('open', point));
}

async function inspect(lap: Lap): Promise<void> {
  const inspection = await valueOf(lap, lap.runner.ask('inspect'));
  if (!inspection) return;
  lap.turns.push(inspection.milliseconds);
  lap.peakBytes = inspection.peakBytes;
  lap.result = inspection.result;
}

async function time(lap: Lap): Promise<void> {
  const milliseconds = await valueOf(lap, lap.runner.ask('time'));
  if (milliseconds !== undefined) lap.turns.push(milliseconds);
}

/** One turn, to see whether a build can run a point, and what it gives. */
export async function rehearse(point: Point, runner: Runner): Promise<Lap> {
  const lap: Lap = { runner, turns: [] };
  await open(lap, point);
  if (!lap.setback) await valueOf(lap, runner.ask('prepare', 'inspection'));
  if (!lap.setback) await inspect(lap);
  return lap;
}

/** The runners take turns at a point. They prepare all at once, and are timed one at a time, in a changing order. */
export async function heat(point: Point, runners: Runner[], isFirst: boolean): Promise<Lap[]> {
  const laps = runners.map((runner): Lap => ({ runner, turns: [] }));
  await Promise.all(laps.map((lap) => open(lap, point)));
  for (let taken = 0; needsTurn(stillRunning(laps), taken); taken++) {
    const isInspected = isFirst && taken === 0;
    const start = isInspected ? 'inspection' : collectionFor(stillRunning(laps));
    await Promise.all(stillRunning(laps).map((lap) => valueOf(lap, lap.runner.ask('prepare', start))));
    const order = stillRunning(laps);
    for (const lap of taken % 2 === 0 ? order : order.reverse()) {
      await (isInspected ? inspect(lap) : time(lap));
    }
  }
  return laps;
}
