import fc from 'fast-check';
import { from, Subject } from 'rxjs';
import { describe, test } from 'vitest';
import { streamKey } from '../../packages/core/test/arbitraries.js';
import { expectAlike, expectAlikeAtLength, third } from './builds.js';
import { events, play } from './streams.js';

const key = (event) => event.key;
const weight = fc.constantFrom(
  undefined,
  (event) => event.weight,
  (event) => (event.weight === 5 ? 1e17 : event.weight / 10),
);

/** Periods of 7 and 13 in turn. */
function uneven(time) {
  const start = 20 * Math.floor(time / 20);
  return time < start + 7 ? { start, end: start + 7 } : { start: start + 7, end: start + 20 };
}

const period = fc.oneof(fc.integer({ min: 1, max: 40 }), fc.constant(uneven));
const timestamp = fc.constantFrom(
  (event) => event.time,
  (event) => new Date(event.time),
  (event) => new Date(event.time).toISOString(),
);
const byClock = fc.record({ period, weight });
const byEventTime = fc.record({ period, weight, timestamp, lateness: fc.nat(10) });

/** A flush stands for a preview here, and those that are generated are too rare. */
const withPreviews = (list) => list.map((event) => ({ ...event, flush: event.flush || event.i % 7 === 6 }));

/** It is read only once the stream has ended, so each preview must have kept its figures. */
const summary = (period) => JSON.stringify([period, period.counts.top(3), period.counts.total]);

describe('as in 40e4c97', () => {
  const inputs = fc.tuple(events(streamKey, 80).map(withPreviews), fc.oneof(byClock, byEventTime));

  test('frequenciesPerPeriod emits the same periods and previews at the same times', () => {
    expectAlike(third, inputs, ({ operators }, [list, options]) => {
      const late = [];
      const onLate = options.timestamp && { onLate: ({ i }) => late.push(i) };
      const emissions = play(list, ({ scheduler, flushes }) =>
        operators.frequenciesPerPeriod({ ...options, ...onLate, key, scheduler, previews: flushes }),
      );
      return [late, emissions.map(([time, period]) => `${time} ${summary(period)}`)];
    });
  });

  test('a PeriodCounter closes the same periods at each value', () => {
    expectAlike(third, inputs, ({ core }, [list, options]) => {
      const counter = new core.PeriodCounter({ ...options, key });
      const closed = list.map((event) => counter.add(event, event.time));
      return [...closed, counter.finish()].map((periods) => periods.map(summary));
    });
  });

  test('the previews of a busy period keep the same counts, whether read at once or long after', () => {
    expectAlikeAtLength(third, ({ operators }, roll) => {
      const source = new Subject();
      const previews = new Subject();
      const periods = [];
      const lines = [];
      source
        .pipe(operators.frequenciesPerPeriod({ period: 1, timestamp: () => 0, previews }))
        .subscribe((period) => periods.push(period));
      for (let step = 1; step <= 40_000; step++) {
        const number = roll(roll(1500) + 1);
        source.next([number, `key ${number}`, [number]][roll(3)]);
        if (step % 100 === 0) previews.next(true);
        // Nothing reads the later journals, so they pile up.
        if (step % 100 === 0 && step < 10_000) lines.push(JSON.stringify(periods.at(-1).counts.top(5)));
      }
      source.complete();
      for (let i = 0; i < 30; i++) lines.push(summary(periods[roll(periods.length)]));
      return lines;
    });
  });

  test('a period with very many strings has the same counts', () => {
    expectAlikeAtLength(third, ({ operators }, roll) => {
      const keys = Array.from({ length: 200_000 }, () => `key ${roll(400_000)}`);
      const lines = [];
      from(keys)
        .pipe(operators.frequenciesPerPeriod({ period: 1, timestamp: () => 0 }))
        .subscribe((period) => lines.push(summary(period)));
      return lines;
    });
  });
});
