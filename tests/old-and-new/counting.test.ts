import fc from 'fast-check';
import { describe, test } from 'vitest';
import { streamKey } from '../../packages/core/test/arbitraries.js';
import { expectAlike, first, outcome, second, third } from './builds.js';
import { events, listOf, play, someOf } from './streams.js';

const key = (event) => event.key;
const whole = (event) => event.weight;
const fractional = (event) => (event.weight === 5 ? 1e17 : event.weight / 10);
const windowSize = fc.integer({ min: 1, max: 40 });
const windowTime = fc.integer({ min: 1, max: 40 });
const emit = fc.constantFrom('each', 'complete');

/** It is read only once the stream has ended, so each table must have kept its figures. */
const summary = (table) => JSON.stringify([table, table.top(3), table.size, table.total]);

function tables({ operators }, [list, options]) {
  const late = [];
  const onLate = options.timestamp && { onLate: ({ i }) => late.push(i) };
  const emissions = play(list, (stream) => operators.frequencies({ ...options, ...stream, ...onLate, key }));
  return [late, emissions.map(([time, table]) => `${time} ${summary(table)}`)];
}

describe.each([
  { release: first, weight: fc.constant(whole) },
  { release: second, weight: fc.constantFrom(whole, fractional) },
  { release: third, weight: fc.constantFrom(whole, fractional) },
])('as in $release.commit', ({ release, weight }) => {
  test('frequencies emits the same tables at the same times', () => {
    expectAlike(
      release,
      fc.tuple(events(streamKey, 80), someOf({ weight, windowSize, windowTime, emit })),
      tables,
    );
  });

  test("core's frequencies gives the same table", () => {
    const lists = fc.oneof(listOf(streamKey, 100), listOf(fc.nat(300), 600), listOf(fc.nat(255), 600));
    expectAlike(release, lists, ({ core }, list) => summary(core.frequencies(list)));
  });

  test('a Counter has the same counts after each step', () => {
    expectAlike(release, events(streamKey, 80), ({ core }, list) => {
      const counter = new core.Counter();
      const steps = list.map(({ key, weight, wait }) => [
        outcome(() => counter[wait === 0 ? 'subtract' : 'add'](key, weight).count(key)),
        JSON.stringify([counter.top(2), counter.withCount(2), counter.total]),
        counter.snapshot(),
      ]);
      return steps.map(([count, leaders, snapshot]) => `${count} ${leaders} ${summary(snapshot)}`);
    });
  });

  test('heavyHitters gives the same leaders and bounds', () => {
    const options = fc.record({
      top: fc.integer({ min: 1, max: 3 }),
      capacity: fc.integer({ min: 3, max: 20 }),
    });
    expectAlike(release, fc.tuple(events(streamKey), options), ({ operators }, [list, options]) =>
      JSON.stringify(play(list, () => operators.heavyHitters({ ...options, key, weight: whole }))),
    );
  });
});

describe.each([second, third])('as in $commit', (release) => {
  test('a window in event time has the same tables and the same late values', () => {
    const options = fc.record(
      {
        timestamp: fc.constant((event) => event.time),
        windowTime,
        emit,
        weight: fc.constantFrom(whole, fractional),
      },
      { requiredKeys: ['timestamp', 'windowTime'] },
    );
    expectAlike(release, fc.tuple(events(streamKey, 80), options), tables);
  });
});
