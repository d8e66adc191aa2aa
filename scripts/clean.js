// tsc never deletes, so without this a renamed module would stay in dist and be packed.
import { rmSync } from 'node:fs';

rmSync('dist', { recursive: true, force: true });
