import { readdirSync } from 'node:fs';
import { join } from 'node:path';

export const site = join(import.meta.dirname, '..');

/** The written pages. Those generated from TSDoc are `.md`, and their examples are tested at the source. */
export const pages = ['docs', 'src'].flatMap((folder) =>
  readdirSync(join(site, folder), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.mdx'))
    .map((file) => join(site, folder, file)),
);
