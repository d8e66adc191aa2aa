import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { testSnippets } from './snippets.js';

const root = join(import.meta.dirname, '..');

const sources = ['core', 'rxjs'].flatMap((name) => {
  const folder = join(root, 'packages', name, 'src');
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => /(?<!\.test|\.test-d)\.ts$/.test(file))
    .map((file) => join(folder, file));
});
const guides = ['README.md', 'CONTRIBUTING.md', 'packages/core/README.md', 'packages/rxjs/README.md'];

testSnippets([...guides.map((file) => join(root, file)), ...sources], import.meta.dirname);
