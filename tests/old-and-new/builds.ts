// The tests in this folder give a release's real build and today's the same generated input, and expect one result.
import * as core from '@orderwise/core';
import * as operators from '@orderwise/rxjs';
import fc from 'fast-check';
import { expect } from 'vitest';
import { buildCommit, importFrom } from '../../scripts/build-commit.js';

const seed = Number(process.env.SEED ?? 1);
fc.configureGlobal({ seed, numRuns: Number(process.env.RUNS ?? 200) });

async function load(commit) {
  const folder = await buildCommit(commit);
  return {
    commit,
    core: await importFrom(folder, '@orderwise/core'),
    operators: await importFrom(folder, '@orderwise/rxjs'),
  };
}

export const today = { core, operators };
export const [first, second, third] = await Promise.all(['ca06b69', '4c68633', '40e4c97'].map(load));

/** What a call gives, or the class of what it throws. A message may be reworded. */
export function outcome(call) {
  try {
    return call();
  } catch (error) {
    // A slip in a test would throw alike on both builds, and so pass.
    if (!/^[\w.]+: /.test(error.message)) throw error;
    return `throws ${error.name}`;
  }
}

/**
 * Expects `program(build, input)` to give the same on both builds. The only inputs that may differ are those that
 * one of `corrections` covers.
 */
export function expectAlike(release, inputs, program, ...corrections) {
  let [runs, answers] = [0, 0];
  fc.assert(
    fc.property(inputs, (input) => {
      runs++;
      if (corrections.some(({ of, covers }) => of.includes(release.commit) && covers(input, release))) return;
      const [then, now] = [release, today].map((build) => outcome(() => program(build, input)));
      expect(now).toEqual(then);
      if (!(typeof now === 'string' && now.startsWith('throws '))) answers++;
    }),
  );
  expect(answers, 'inputs that were compared, and not refused').toBeGreaterThan(runs / 2);
}

/**
 * Expects `program(build, roll)` to give the same lines on both builds, where `roll(n)` is a seeded whole number below
 * `n`. It is for one run that is long enough to cross the engines' thresholds, and so too long to shrink.
 */
export function expectAlikeAtLength(release, program) {
  const [then, now] = [release, today].map((build) => program(build, seededRolls()));
  expect(then.length).toBeGreaterThan(0);
  expect(now.length).toBe(then.length);
  // A diff of all the lines would take minutes.
  for (const [i, line] of now.entries()) expect(line, `line ${i}`).toBe(then[i]);
}

/** A linear congruential generator, of which only the high bits are used. */
function seededRolls() {
  let state = seed;
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
}
