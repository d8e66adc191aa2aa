import { TestScheduler } from 'rxjs/testing';
import { expect } from 'vitest';

/** Runs a marble test in virtual time. */
export function marbles(body) {
  const scheduler = new TestScheduler((actual, expected) => expect(actual).toEqual(expected));
  scheduler.run((helpers) => body({ ...helpers, scheduler }));
}

/** What a synchronous stream emits. Its error is thrown. */
export function collect(source) {
  const [values, errors] = [[], []];
  source.subscribe({ next: (value) => values.push(value), error: (error) => errors.push(error) });
  if (errors.length > 0) throw errors[0];
  return values;
}
