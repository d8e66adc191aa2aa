// What the Redis entry does when it gets no answer, which takes no server. on-a-server.ts has the rest.
import { sharedPolicy } from '@orderwise/core/adapter';
import {
  RedisDeduplicator,
  UndecidedError,
  type RedisClient,
  type RedisDeduplicatorOptions,
} from '@orderwise/rxjs/redis';
import { show } from './show.js';

interface Job {
  id: number | undefined;
}

const options: RedisDeduplicatorOptions<Job> = {
  name: 'jobs',
  key: (job) => job.id,
  lease: 60_000,
};

/** A message may be reworded, so this shows only the class of an error, and whom it names. */
function showCheck(label: string, check: () => unknown): void {
  try {
    show(label, check());
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    show(label, error.name, error.message.startsWith('mine: '));
  }
}

const { lease, jobText, checkJob } = sharedPolicy('mine', options);
const handler = (): void => show('a handler ran');
show('lease', lease, sharedPolicy('mine', { name: 'jobs', lease: undefined }).lease);
showCheck('jobText', () => jobText('mine')({ id: 7 }));
showCheck('a job with no id', () => jobText('mine')({ id: undefined }));
showCheck('checkJob', () => checkJob('mine', handler, { signal: new AbortController().signal }));
showCheck('a job with no handler', () => checkJob('mine', 'ship', undefined));

const refusal = new Error('refused');
const refusing: RedisClient = { evalSha: true, eval: () => Promise.reject(refusal) };
const seen = () => new RedisDeduplicator(refusing, options);

async function showFailure(label: string, call: Promise<unknown>): Promise<void> {
  const error = await call.catch((error: unknown) => error);
  if (!(error instanceof UndecidedError)) throw error;
  show(label, error.name, error.undecided, error.cause === refusal);
}

await showFailure('once', seen().once({ id: 7 }, handler, { signal: undefined }));

const fresh: AsyncGenerator<Job, void, undefined> = seen().filter([{ id: 7 }, { id: 8 }]);
await showFailure('filter', fresh.next());

const aborted: Promise<boolean> = seen().once({ id: 7 }, handler, { signal: AbortSignal.abort('enough') });
show('an aborted signal', await aborted.catch((reason: unknown) => reason));

const drained: Promise<void> = seen().drain();
show('drain', await drained);
