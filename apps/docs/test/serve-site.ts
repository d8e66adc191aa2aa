import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { site } from './pages';

declare module 'vitest' {
  interface ProvidedContext {
    home: string;
  }
}

/** Serves the built site on a free loopback port, for as long as the tests run. */
export default async function serveSite({ provide }: TestProject): Promise<() => void> {
  if (!existsSync(join(site, 'build/index.html'))) throw new Error('Build the site first.');
  const port = await freePort();
  const cli = createRequire(import.meta.url).resolve('@docusaurus/core/bin/docusaurus.mjs');
  const server = spawn(process.execPath, [cli, 'serve', '--host=127.0.0.1', `--port=${port}`, '--no-open'], {
    cwd: site,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  await new Promise((resolve, reject) => {
    server.stdout.on('data', (text) => String(text).includes('Serving') && resolve(text));
    server.on('exit', () => reject(new Error('The site could not be served.')));
  });
  provide('home', `http://127.0.0.1:${port}/`);
  return () => void server.kill();
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}
