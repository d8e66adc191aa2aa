import { appendFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { copyCheckout, readManifest, root } from './sandbox/checkout.js';
import { listen } from './sandbox/loopback.js';
import { createProject, passingOn, smoke } from './sandbox/project.js';
import { pinPublishing, startRegistry } from './sandbox/registry.js';
import { run, userEnvironment } from './sandbox/run.js';
import { temporaryFolder } from './sandbox/temporary-folder.js';

const folder = temporaryFolder();
const [copy, project] = ['copy', 'project'].map((name) => join(folder, name));

const npx = (
  command: string,
  env: NodeJS.ProcessEnv = { ...userEnvironment, TURBO_TELEMETRY_DISABLED: '1' },
) => run(copy, ['npx', '--no', '--', ...command.split(' ')], env);

test("the release workflow's steps publish packages that install by name and work", async () => {
  await copyCheckout(copy);
  const filters = ['--filter=orderwise', '--filter=./packages/*'];
  await run(copy, ['npm', 'run', 'setup', '--', '--prefer-offline', '--ignore-scripts', ...filters]);

  // Just after a release no changeset is waiting. Naming one package shows that both move together.
  writeFileSync(join(copy, '.changeset/rehearsal.md'), "---\n'@orderwise/rxjs': patch\n---\n\nRehearse.\n");
  await npx('changeset version');
  const { version } = readManifest(join(copy, 'packages/rxjs'));
  expect(version).not.toBe(readManifest(join(root, 'packages/rxjs')).version);
  expect(readFileSync(join(copy, 'packages/rxjs/CHANGELOG.md'), 'utf8')).toContain('Rehearse.');
  expect(readdirSync(join(copy, '.changeset'))).not.toContain('rehearsal.md');

  await npx('turbo run build --filter=@orderwise/rxjs');
  await run(copy, ['node', 'scripts/set-repository.js', pathToFileURL(copy).href]);

  // Settings that name another registry must have no effect, so they name one that records its visitors.
  const strays: unknown[] = [];
  const decoy = await listen(
    createServer((request, response) => {
      strays.push(`${request.method} ${request.url}`);
      response.writeHead(404).end();
    }),
  );
  writeFileSync(join(copy, '.npmrc'), `registry=${decoy}\n@orderwise:registry=${decoy}\n`);
  appendFileSync(
    join(copy, 'pnpm-workspace.yaml'),
    `registries: { default: '${decoy}', '@orderwise': '${decoy}' }\n`,
  );

  const registry = await startRegistry(join(folder, 'registry'));
  const pinned = await pinPublishing(copy, registry, join(folder, 'home'));
  await npx('changeset publish', pinned);
  expect(strays).toEqual([]);
  expect(await run(copy, ['git', 'tag'])).toBe(`@orderwise/core@${version}\n@orderwise/rxjs@${version}\n`);

  await createProject(project, [
    `--@orderwise:registry=${registry}`,
    'rxjs@7',
    '@orderwise/core',
    '@orderwise/rxjs',
  ]);
  expect(readManifest(join(project, 'node_modules/@orderwise/core')).version).toBe(version);
  expect(readManifest(join(project, 'node_modules/@orderwise/rxjs'))).toMatchObject({
    version,
    dependencies: { '@orderwise/core': version },
    repository: { url: `git+${pathToFileURL(copy)}`, directory: 'packages/rxjs' },
  });
  expect(await smoke(project)).toEqual(passingOn());
});
