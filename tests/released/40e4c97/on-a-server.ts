// Uses the Redis entry on an empty server, and printed on-a-server.txt with node-redis and with ioredis.
import { RedisDeduplicator, type RedisClient } from '@orderwise/rxjs/redis';
import { show } from './show.js';

interface Job {
  id: number;
}

type Command = (...words: unknown[]) => Promise<unknown>;

const reasonOf = (call: Promise<unknown>): Promise<unknown> => call.catch((reason: unknown) => reason);

function worker(client: RedisClient, name: string): RedisDeduplicator<Job> {
  return new RedisDeduplicator<Job>(client, { name, key: (job) => job.id, lease: 600_000 });
}

async function runJobs(client: RedisClient, command: Command): Promise<void> {
  const seen = worker(client, 'jobs');
  const parcel = { id: 1, town: 'Lyon' };
  const ship = (job: typeof parcel, signal: AbortSignal) => show('shipping', job.town, signal.aborted);
  show('once', await Promise.all([seen.once(parcel, ship), seen.once(parcel, ship)]));
  show('in another worker', await worker(client, 'jobs').once(parcel, ship));

  const failure = await reasonOf(seen.once({ id: 2 }, () => Promise.reject(new Error('no van'))));
  show('a failure', String(failure));
  show('a retry', await seen.once({ id: 2 }, () => {}));

  const keys = (await command('KEYS', 'jobs:*')) as string[];
  show('keys', keys.sort(), await command('PTTL', keys[0]));
}

async function waitForAJob(client: RedisClient): Promise<void> {
  const seen = worker(client, 'waits');
  const other = worker(client, 'waits');
  const job = { id: 1 };

  await seen.once(job, async () => {
    show('under a lease', await other.has(job), await other.admit(job));
    const controller = new AbortController();
    const waiting = other.once(job, () => show('run twice'), { signal: controller.signal });
    controller.abort('enough');
    show('an aborted wait', await reasonOf(waiting));
  });
  await other.drain();
}

async function filterJobs(client: RedisClient): Promise<void> {
  const seen = worker(client, 'filter');
  const jobs = (...ids: number[]): Job[] => ids.map((id) => ({ id }));

  async function* later(): AsyncGenerator<Job> {
    yield* jobs(2, 3);
  }

  for await (const job of seen.filter(jobs(1, 2, 1))) show('filter', job);
  for await (const job of seen.filter(later())) show('an async source', job);
  for await (const job of seen.filter(jobs(4, 5))) {
    show('before a break', job);
    break;
  }
  await seen.drain();
  show('after it', await seen.has({ id: 4 }), await seen.has({ id: 5 }));
}

async function drainJobs(client: RedisClient): Promise<void> {
  const seen = worker(client, 'drain');
  const job = seen.once({ id: 1 }, () => show('a job that nobody awaits'));
  await seen.drain();
  show('drain', 'resolved');
  show('that job', await job);
}

export async function useServer(client: RedisClient, command: Command): Promise<void> {
  await runJobs(client, command);
  await waitForAJob(client);
  await filterJobs(client);
  await drainJobs(client);
}
