// The part of a released program that needs a server. tests/released.test.ts runs the rest.
import { readFileSync } from 'node:fs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import * as third from '../../../tests/released/40e4c97/on-a-server.js';
import * as second from '../../../tests/released/4c68633/on-a-server.js';
import { closeClient, openClient } from '../test/redis-clients.js';
import { startRedis } from '../test/start-redis.js';

describe.each([
  { commit: '4c68633', program: second },
  { commit: '40e4c97', program: third },
])('the program written against $commit', ({ commit, program }) => {
  const output = new URL(`../../../tests/released/${commit}/on-a-server.txt`, import.meta.url);

  test.each(['node-redis', 'ioredis'])('prints what it did then, on %s', async (kind) => {
    const { port, command } = await startRedis();
    const client = await openClient(kind, port);
    onTestFinished(() => closeClient(client));
    const log = vi.spyOn(console, 'log').mockImplementation(() => {});
    onTestFinished(() => log.mockRestore());

    await program.useServer(client, command);
    expect(log.mock.calls.map(([line]) => `${line}\n`).join('')).toBe(readFileSync(output, 'utf8'));
  });
});
