import { stableKey } from '@orderwise/core';
import type { RedisClientType } from 'redis';
import { bufferTime, concatMap, filter, mergeAll, pipe, type MonoTypeOperatorFunction } from 'rxjs';

/**
 * `distinctUnordered` for workers that share the Redis set `seen`. Adding a member succeeds for one worker
 * only, and that worker passes the value on. A batch of up to 500 values takes one round trip.
 */
export function distinctAcrossWorkers<T>(redis: RedisClientType, seen: string): MonoTypeOperatorFunction<T> {
  return pipe(
    bufferTime(10, null, 500),
    filter((batch) => batch.length > 0),
    concatMap(async (batch) => {
      const keys = batch.map((value) => stableKey(value, { ignoreOrder: true }));
      const added = await Promise.all(keys.map((key) => redis.sAdd(seen, key)));
      return batch.filter((_, index) => added[index] === 1);
    }),
    mergeAll(),
  );
}
