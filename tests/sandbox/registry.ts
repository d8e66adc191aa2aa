import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runServer } from 'verdaccio';
import { readManifest } from './checkout.js';
import { listen } from './loopback.js';
import { run, userEnvironment } from './run.js';

/** Starts a Verdaccio that stores packages in `folder` and knows no other registry, and gives its address. */
export async function startRegistry(folder: string): Promise<string> {
  const file = join(folder, 'verdaccio.yaml');
  const settings = {
    storage: join(folder, 'storage'),
    uplinks: {},
    packages: { '@orderwise/*': { access: '$all', publish: '$all' } },
    web: { enable: false },
    log: { type: 'stdout', level: 'fatal' },
  };
  mkdirSync(folder, { recursive: true });
  writeFileSync(file, JSON.stringify(settings));
  return listen(await runServer(file));
}

/**
 * Pins every package of a throwaway workspace to `registry`, and gives the environment to publish in.
 * `publishConfig` outranks all settings for the upload, but not for npm's look-ups, so each `.npmrc` is
 * replaced too. The environment holds none of the user's settings, proxies or credentials.
 */
export async function pinPublishing(workspace: string, registry: string, home: string) {
  const listing = await run(workspace, [
    'npx',
    '--no',
    '--',
    'pnpm',
    'list',
    '--recursive',
    '--depth=-1',
    '--json',
  ]);
  for (const { path } of JSON.parse(listing)) {
    const manifest = readManifest(path);
    manifest.publishConfig = { ...manifest.publishConfig, registry, '@orderwise:registry': registry };
    writeFileSync(join(path, 'package.json'), JSON.stringify(manifest));
    writeFileSync(join(path, '.npmrc'), `registry=${registry}\n@orderwise:registry=${registry}\n`);
  }

  // npm will not publish without a token, though this registry asks for none.
  mkdirSync(home, { recursive: true });
  writeFileSync(join(home, '.npmrc'), `//${new URL(registry).host}/:_authToken=rehearsal\n`);
  return {
    PATH: userEnvironment.PATH,
    HOME: home,
    npm_config_globalconfig: join(home, 'no-global-settings'),
    npm_config_registry: registry,
    npm_config_update_notifier: 'false',
  };
}
