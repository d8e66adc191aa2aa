import fc from 'fast-check';
import { map, pipe } from 'rxjs';
import { describe, test } from 'vitest';
import { streamKey } from '../../packages/core/test/arbitraries.js';
import { expectAlike, first, second, third } from './builds.js';
import { events, play, someOf } from './streams.js';

const key = (event) => event.key;
const maxSize = fc.integer({ min: 1, max: 50 });
const ttl = fc.integer({ min: 1, max: 60 });
const timestamp = fc.constantFrom(
  (event) => event.time,
  (event) => new Date(event.time),
);

const byClock = fc.oneof(
  someOf({ maxSize, ttl }),
  fc.record({ maxSize, ttl, renew: fc.boolean() }, { requiredKeys: ['ttl'] }),
);
const byEventTime = fc.record(
  { maxSize, ttl, timestamp, renew: fc.boolean() },
  { requiredKeys: ['ttl', 'timestamp'] },
);
const byIsoTime = byEventTime.map((limits) => ({
  ...limits,
  timestamp: (event) => new Date(event.time).toISOString(),
}));

describe.each([
  { release: first, limits: byClock },
  { release: second, limits: fc.oneof(byClock, byEventTime) },
  { release: third, limits: fc.oneof(byClock, byEventTime, byIsoTime) },
])('as in $release.commit', ({ release, limits }) => {
  const inputs = fc.tuple(events(streamKey), limits);

  test.each(['distinctDeep', 'distinctUnordered'])('%s passes the same values', (name) => {
    expectAlike(release, inputs, ({ operators }, [list, options]) =>
      play(list, (stream) =>
        pipe(
          operators[name]({ ...options, ...stream, key }),
          map(({ i }) => i),
        ),
      ),
    );
  });

  test('a Deduplicator gives the same answers, and holds as many keys', () => {
    expectAlike(release, inputs, ({ core }, [list, options]) => {
      const seen = new core.Deduplicator({ ...options, key });
      const methods = release === first ? ['admit'] : ['admit', 'admit', 'admit', 'admit', 'has', 'delete'];
      return list.map((event) => {
        if (event.flush) seen.clear();
        return [seen[methods[event.weight % methods.length]](event, 2 * event.i), seen.size];
      });
    });
  });
});
