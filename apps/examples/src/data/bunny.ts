import { createRequire } from 'node:module';

export interface Mesh {
  positions: number[][];
  /** Triangles, as indexes into `positions`. */
  cells: number[][];
}

export const bunny: Mesh = createRequire(import.meta.url)('bunny');

export const bunnyCredit = 'Stanford 3D Scanning Repository, via the bunny package';
