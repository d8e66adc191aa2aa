import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './run.js';

export const root = join(import.meta.dirname, '../..');

export const packageFolders = ['core', 'rxjs'].map((name) => join(root, 'packages', name));

export const readManifest = (folder: string) =>
  JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));

/** Packs the built packages into `folder`, and gives the paths of the tarballs. */
export async function pack(folder: string): Promise<string[]> {
  return (await run(root, ['node', 'scripts/pack.js', folder])).trim().split('\n');
}

/** Makes `folder` a git repository whose one commit is the working tree, uncommitted changes included. */
export async function copyCheckout(folder: string): Promise<void> {
  const git = (...parameters: string[]) => run(folder, ['git', ...parameters]);
  await run(root, ['git', 'init', '--initial-branch=main', folder]);

  // The new repository tracks nothing yet, so its "others" are all the files that are not ignored.
  const list = ['ls-files', '--others', '--exclude-standard', '-z'];
  const files = await run(root, ['git', `--git-dir=${join(folder, '.git')}`, '--work-tree=.', ...list]);
  for (const file of files.split('\0').filter(Boolean)) cpSync(join(root, file), join(folder, file));

  const settings = {
    'user.name': 'test',
    'user.email': '',
    'commit.gpgSign': 'false',
    'tag.gpgSign': 'false',
  };
  for (const setting of Object.entries(settings)) await git('config', ...setting);
  await git('add', '.');
  await git('commit', '--no-verify', '--message=Copy the working tree');
}
