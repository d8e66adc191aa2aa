import { expectTypeOf, test } from 'vitest';
import {
  argsort,
  comparator,
  Counter,
  Deduplicator,
  equals,
  factorize,
  frequencies,
  intersection,
  permute,
  SortedView,
  sortKeepingFixed,
  sortKeepingFixedInPlace,
  sortTogether,
  unique,
  ValueMap,
  ValueSet,
  type Frequencies,
  type Order,
} from './index.js';

interface Film {
  readonly title: string | null;
  readonly year: number;
}
declare const films: readonly Film[];
declare const flag: boolean;
const collator = new Intl.Collator();

test('item and key types are inferred from readonly input', () => {
  expectTypeOf(unique(films, (film) => film.year)).toEqualTypeOf<Film[]>();
  expectTypeOf(factorize(new Set(films)).values).toEqualTypeOf<Film[]>();
  expectTypeOf(intersection(films, [{ year: 1 }], (item) => item.year)).toEqualTypeOf<Film[]>();
  expectTypeOf(frequencies(films)).toEqualTypeOf<Frequencies<Film>>();
  expectTypeOf(frequencies(films, (film) => film.year)).toEqualTypeOf<Frequencies<number>>();
  expectTypeOf(frequencies(films, { weight: (film) => film.year })).toEqualTypeOf<Frequencies<Film>>();
  expectTypeOf(frequencies(films, { key: (film) => [film.year] as const }).top(1)).toEqualTypeOf<
    [readonly [number], number][]
  >();
  expectTypeOf(permute(Float32Array.of(1), argsort(films, { by: (film) => film.year }))).toEqualTypeOf<
    number[]
  >();
  expectTypeOf(
    new SortedView({ id: (film: Film) => film.year, by: (film) => film.title }).at(0),
  ).toEqualTypeOf<Film | undefined>();
});

test('compare sees the keys, without their blanks', () => {
  sortKeepingFixed(films, {
    by: (film) => film.title,
    compare: collator.compare,
    fixed: (film, i) => film.year > i,
  });
  sortKeepingFixed(films, { by: (film) => film.title, compare: (a, b) => a.length - b.length });
  sortKeepingFixed(films, {
    compare: (a, b) => a.year - b.year,
    thenBy: [{ by: (film) => film.title, compare: collator.compare }],
  });
  // @ts-expect-error the keys are numbers
  sortKeepingFixed(films, { by: (film) => film.year, compare: collator.compare });
});

test('an order may be chosen at run time or kept in a variable', () => {
  const kept: Order<Film> = { by: (film) => film.title, compare: collator.compare };
  const chosen = flag ? { by: (film: Film) => film.title } : { by: (film: Film) => film.year };
  expectTypeOf([sortKeepingFixed(films, kept), sortKeepingFixed(films, chosen)]).toEqualTypeOf<Film[][]>();
  expectTypeOf([...films].sort(comparator({ by: (film) => film.year }))).toEqualTypeOf<Film[]>();
});

test('lists keep their types', () => {
  expectTypeOf(sortKeepingFixedInPlace(new Int8Array(1), { by: (n) => -n })).toEqualTypeOf<
    Int8Array<ArrayBuffer>
  >();
  expectTypeOf(sortKeepingFixedInPlace([...films], { by: (film) => film.year })).toEqualTypeOf<Film[]>();
  expectTypeOf(sortTogether(new Float64Array(1), [films, ['a']], { by: (n) => -n })).toEqualTypeOf<
    [Float64Array<ArrayBuffer>, Film[], string[]]
  >();
});

test('the collections stand in for the native ones', () => {
  expectTypeOf(new ValueSet(films)).toExtend<ReadonlySet<Film>>();
  expectTypeOf(new ValueMap([[[1], 'a']])).toExtend<ReadonlyMap<number[], string>>();
  expectTypeOf(new Counter<string>().snapshot()).toExtend<ReadonlyMap<string, number>>();
  expectTypeOf(equals).toExtend<(a: Film, b: Film) => boolean>();
});

test('mistakes are rejected', () => {
  // @ts-expect-error a bare function in place of the options
  sortKeepingFixed([1], (a: number, b: number) => a - b);
  // @ts-expect-error a compare that returns a boolean
  sortKeepingFixed([1], { compare: (a, b) => a > b });
  // @ts-expect-error a readonly array
  sortKeepingFixedInPlace(films);
  // @ts-expect-error no such property
  unique(films, (film) => film.name);
  // @ts-expect-error no such mode
  new Deduplicator({ ignoreOrder: 'shallow' });
  // @ts-expect-error a key of the wrong type
  frequencies(films, (film) => film.year).count('1999');
  // @ts-expect-error a table cannot be changed
  frequencies(films).total = 0;
  // @ts-expect-error the keys are films
  const years: Frequencies<number> = frequencies(films);
  expectTypeOf(years).not.toBeAny();
});
