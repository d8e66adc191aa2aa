import { of, toArray, type Observable } from 'rxjs';
import { expectTypeOf, test } from 'vitest';
import {
  distinctDeep,
  distinctUnordered,
  distinctUntilChangedDeep,
  distinctUntilChangedUnordered,
  frequencies,
  heavyHitters,
  liveSort,
  sortKeepingFixed,
  type Change,
  type Frequencies,
  type HeavyHitter,
  type Page,
} from './index.js';

interface Flight {
  readonly id: number;
  readonly origin: string;
  readonly ends: readonly [string, string];
}
declare const flights: Observable<Flight>;
declare const lists: Observable<readonly Flight[]>;

test('the distinct operators keep the type of the stream', () => {
  expectTypeOf(
    flights.pipe(
      distinctUnordered(),
      distinctUnordered((flight) => flight.ends),
      distinctDeep({ key: (flight) => flight.ends, ttl: 5, flushes: Promise.resolve() }),
      distinctUntilChangedDeep((flight) => flight.origin),
      distinctUntilChangedUnordered({ key: (flight) => flight.ends }),
    ),
  ).toEqualTypeOf<Observable<Flight>>();
});

test('the counting operators infer the key', () => {
  expectTypeOf(flights.pipe(frequencies())).toEqualTypeOf<Observable<Frequencies<Flight>>>();
  expectTypeOf(flights.pipe(frequencies({ windowSize: 5 }))).toEqualTypeOf<Observable<Frequencies<Flight>>>();
  expectTypeOf(flights.pipe(frequencies((flight) => flight.origin))).toEqualTypeOf<
    Observable<Frequencies<string>>
  >();
  expectTypeOf(
    flights.pipe(frequencies({ weight: (flight) => flight.id, key: (flight) => flight.id })),
  ).toEqualTypeOf<Observable<Frequencies<number>>>();
  expectTypeOf(
    flights.pipe(heavyHitters({ top: 1, capacity: 9, key: (flight) => flight.origin })),
  ).toEqualTypeOf<Observable<HeavyHitter<string>[]>>();
  expectTypeOf(of('a').pipe(heavyHitters({ top: 1, capacity: 9 }))).toEqualTypeOf<
    Observable<HeavyHitter<string>[]>
  >();
});

test('the sorts infer the item', () => {
  const { compare } = new Intl.Collator();
  expectTypeOf(
    lists.pipe(sortKeepingFixed({ by: (flight) => flight.origin, compare, fixed: [0] })),
  ).toEqualTypeOf<Observable<Flight[]>>();
  expectTypeOf(flights.pipe(toArray(), sortKeepingFixed({ compare: (a, b) => a.id - b.id }))).toEqualTypeOf<
    Observable<Flight[]>
  >();
  expectTypeOf(of(new Set([1])).pipe(sortKeepingFixed())).toEqualTypeOf<Observable<number[]>>();
});

test('liveSort infers the item from any shape of change', () => {
  type Pages = Observable<Page<Flight>>;
  const of = <C>() => ({}) as Observable<C>;
  expectTypeOf(
    of<Change<Flight>>().pipe(liveSort({ id: (flight) => flight.id, by: (flight) => flight.origin })),
  ).toEqualTypeOf<Pages>();
  expectTypeOf(
    of<Change<Flight, number>[]>().pipe(liveSort({ id: (flight) => flight.id })),
  ).toEqualTypeOf<Pages>();
  expectTypeOf(
    of<Change<Flight> | Change<Flight>[]>().pipe(liveSort({ id: (flight) => flight.id })),
  ).toEqualTypeOf<Pages>();
  expectTypeOf(
    of<{ type: 'upsert'; item: Flight }>().pipe(liveSort({ id: (flight) => flight.id })),
  ).toEqualTypeOf<Pages>();
  // @ts-expect-error the changes name ids of another type
  of<Change<Flight, string>>().pipe(liveSort({ id: (flight) => flight.id }));
});

test('mistakes are rejected', () => {
  // @ts-expect-error lone items
  flights.pipe(sortKeepingFixed());
  // @ts-expect-error a stream of strings
  of('cab').pipe(sortKeepingFixed());
  // @ts-expect-error a bare function
  lists.pipe(sortKeepingFixed((a: Flight, b: Flight) => a.id - b.id));
  // @ts-expect-error no such property
  flights.pipe(frequencies((flight) => flight.carrier));
  // @ts-expect-error a weight that is no number
  flights.pipe(frequencies({ weight: (flight) => flight.origin }));
  // @ts-expect-error these operators do not forget
  flights.pipe(distinctUntilChangedDeep({ ttl: 5 }));
  // @ts-expect-error capacity is required
  flights.pipe(heavyHitters({ top: 1 }));
});
