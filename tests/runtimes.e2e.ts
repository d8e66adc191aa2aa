import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { pack, readManifest, root } from './sandbox/checkout.js';
import { createProject, passingOn, smoke } from './sandbox/project.js';
import { userEnvironment } from './sandbox/run.js';
import { temporaryFolder } from './sandbox/temporary-folder.js';

const { engines, peerDependencies } = readManifest(join(root, 'packages/rxjs'));

/** The lowest version in a range such as `^7.8.0` or `>=20.19`. */
const lowest = (range: string) => [...range.replace(/^\D+/, '').split('.'), 0, 0].slice(0, 3).join('.');

const folder = temporaryFolder();
const project = join(folder, 'project');
let tarballs: string[];

beforeAll(async () => {
  tarballs = await pack(folder);
  await createProject(project, ['rxjs@7', ...tarballs]);
});

test.each([
  [`node@${lowest(engines.node)}`, 'node', /^Node\.js\/20\./],
  ['node@22', 'node', /^Node\.js\/22$/],
  ['node@24', 'node', /^Node\.js\/24$/],
  ['bun@1', 'bun --no-install', /^Bun\/1\./],
  ['deno@2', 'deno run --cached-only', /^Deno\/2\./],
])('the packed packages work on %s', async (release, command, runtime) => {
  const npx = ['npx', '--yes', `--package=${release}`, '--', ...command.split(' ')];
  const env = { ...userEnvironment, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' };
  expect(await smoke(project, npx, env)).toEqual(passingOn({ runtime: expect.stringMatching(runtime) }));
});

test('the packed packages work with the lowest rxjs of the peer range', async () => {
  const version = lowest(peerDependencies.rxjs);
  const oldProject = join(folder, 'old-project');
  await createProject(oldProject, [`rxjs@${version}`, '--strict-peer-deps', ...tarballs]);
  expect(readManifest(join(oldProject, 'node_modules/rxjs')).version).toBe(version);
  expect(await smoke(oldProject)).toEqual(passingOn());
});
