// Real processes on real builds. No result here depends on how long anything takes.
import { pathToFileURL } from 'node:url';
import { createRequire } from 'node:module';
import { expect, onTestFinished, test } from 'vitest';
import { jobs } from '../jobs/index.js';
import { sweeps } from '../sweeps/index.js';
import { buildAt, workingTree } from './builds.js';
import { compare } from './compare.js';
import { findingsOf } from './findings.js';
import { rehearse } from './heat.js';
import { jobSeries, sweepSeries } from './points.js';
import { Runner } from './runner.js';

const timeout = 600_000;

function smallJob(id) {
  const job = jobs.find((job) => job.id === id);
  return jobSeries(job, Math.min(job.size, 100));
}

function leastOf(id) {
  const sweep = sweeps.find((sweep) => sweep.id === id);
  return sweepSeries(sweep, sweep.sizes[0]);
}

test('each release gives our result for every job, or lacks what the job needs', { timeout }, async () => {
  const builds = [workingTree, await buildAt('ca06b69'), await buildAt('4c68633'), await buildAt('40e4c97')];
  const runners = builds.map((build) => new Runner(build, 1024));
  onTestFinished(() => runners.forEach((runner) => runner.stop()));
  // A comparison runs the sweeps first, and loads the jobs only then.
  await Promise.all(runners.map((runner) => rehearse(leastOf('width-hash').points[0], runner)));
  const compared = new Set();
  for (const { id } of jobs) {
    const [ours, ...old] = await Promise.all(
      runners.map((runner) => rehearse(smallJob(id).points[0], runner)),
    );
    expect.soft(ours.setback, id).toBeUndefined();
    for (const { runner, result, setback } of old) {
      if (setback?.kind === 'new') continue;
      expect.soft(setback ?? result, `${id} on ${runner.build.name}`).toBe(ours.result);
      compared.add(`${id} on ${runner.build.name}`);
    }
  }
  expect([...compared]).toEqual(expect.arrayContaining(['live-upsert on ca06b69', 'collate on 4c68633']));
});

test("a release has its own options and none of a later one's", { timeout }, async () => {
  const [first, second] = [await buildAt('ca06b69'), await buildAt('4c68633')];
  expect(['ttl', 'collate', 'replace'].map(first.has)).toEqual([true, false, false]);
  expect(['collate', 'replace', 'ranks'].map(second.has)).toEqual([true, true, false]);
});

test('an unknown commit is refused by name', async () => {
  await expect(buildAt('no-such-commit')).rejects.toThrow('there is no commit no-such-commit');
});

test('what is new, a wrong result, an error and a death are told apart', { timeout }, async () => {
  const core = pathToFileURL(createRequire(import.meta.url).resolve('@orderwise/core'));
  const source = `
    import { standIn } from '${new URL('../../dist/against/stand-in.js', import.meta.url)}';
    export * from '${core}';
    export const intersection = () => [];
    export const SortedView = standIn('SortedView');
    export function sortKeepingFixed(items, options) {
      if (options) throw new RangeError('too many');
      process.exit(3);
    }`;
  const faulty = {
    name: 'old',
    redirects: { '@orderwise/core': `data:text/javascript,${encodeURIComponent(source)}` },
    has: () => false,
  };
  const series = [
    ...['pinned-page', 'pinned-sort', 'width-tuples'].map(leastOf),
    ...['intersection', 'collate'].map(smallJob),
  ];
  expect(findingsOf(await compare(series, [workingTree, faulty]))).toEqual([
    { kind: 'new', text: 'pinned-page: old has no SortedView' },
    { kind: 'broken', text: 'pinned-sort at 0: old threw: RangeError: too many' },
    { kind: 'broken', text: 'width-tuples at 2: old died: it ended with 3' },
    { kind: 'differs', text: 'intersection at 100: old differs: not what this tree gives' },
    { kind: 'new', text: 'collate: old has no collate' },
  ]);
});
