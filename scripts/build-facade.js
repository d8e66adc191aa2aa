// npm installs only the root package of a git repository, so the root stands in for @orderwise/rxjs.
// This compiles both packages into one dist folder and points the operators at that copy of core.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const dist = join(root, 'dist');
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

rmSync(dist, { recursive: true, force: true });
for (const name of ['core', 'rxjs']) {
  // The workspace is not linked during a git install, so types cannot be checked here.
  const flags = ['--noCheck', '--inlineSources', '--declarationMap', 'false', '--outDir', join(dist, name)];
  execFileSync(process.execPath, [tsc, '-p', join(root, 'packages', name), ...flags], { stdio: 'inherit' });
}

for (const name of readdirSync(join(dist, 'rxjs'), { recursive: true })) {
  if (!/\.(js|d\.ts)$/.test(name)) continue;
  const file = join(dist, 'rxjs', name);
  const core = relative(dirname(file), join(dist, 'core')).replaceAll(sep, '/');
  const imports = /^((?:import|export) .* from )'@orderwise\/core(\/\w+)?';$/gm;
  writeFileSync(file, readFileSync(file, 'utf8').replace(imports, `$1'${core}$2/index.js';`));
}
