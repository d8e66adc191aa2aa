import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { onTestFinished } from 'vitest';

const host = '127.0.0.1';

/** A Redis that belongs to the current test and saves nothing. */
export async function startRedis() {
  const port = await freePort();
  const server = spawn('redis-server', ['--bind', host, '--port', `${port}`, '--save', ''], {
    cwd: tmpdir(),
  });
  onTestFinished(() => void server.kill('SIGKILL'));

  let log = '';
  await new Promise<void>((resolve, reject) => {
    server.stdout.on('data', (text) => (log += text).includes('Ready to accept connections') && resolve());
    server.on('error', (cause) => reject(new Error('These tests need redis-server on the PATH.', { cause })));
    server.on('exit', () => reject(new Error(`redis-server did not start:\n${log}`)));
  });

  return {
    url: `redis://${host}:${port}`,
    freeze: () => server.kill('SIGSTOP'),
    async kill() {
      server.kill('SIGKILL');
      await once(server, 'exit');
    },
  };
}

async function freePort() {
  const probe = createServer().listen(0, host);
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}
