// Writes the tarballs of the built packages into tarballs/, or into the folder given as an argument.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';

const root = join(import.meta.dirname, '..');
const destination = resolve(process.argv[2] ?? join(root, 'tarballs'));
const packages = ['core', 'rxjs'].map((name) => join(root, 'packages', name));

// npm would leave `workspace:*` in the packed manifest, where pnpm writes the version.
const pnpm = join(root, 'node_modules/pnpm/bin/pnpm.cjs');

const tarballs = () =>
  readdirSync(destination)
    .filter((name) => /^orderwise-.*\.tgz$/.test(name))
    .map((name) => join(destination, name));

for (const folder of packages) {
  if (!existsSync(join(folder, 'dist'))) throw new Error(`pack: ${folder} is not built; use npm run pack.`);
}

// Users install *.tgz, which must not match an earlier version too.
mkdirSync(destination, { recursive: true });
for (const tarball of tarballs()) rmSync(tarball);

for (const cwd of packages) {
  execFileSync(process.execPath, [pnpm, 'pack', '--pack-destination', destination], {
    cwd,
    encoding: 'utf8',
  });
}
console.log(tarballs().join('\n'));
