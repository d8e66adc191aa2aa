import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

/** A file of vega-datasets. The package's own loaders would fetch it from the network. */
export function readDataset(name: string): string {
  const entry = createRequire(import.meta.url).resolve('vega-datasets');
  return readFileSync(join(entry, '../../data', name), 'utf8');
}
