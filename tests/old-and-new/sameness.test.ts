import fc from 'fast-check';
import { from } from 'rxjs';
import { describe, test } from 'vitest';
import {
  allSameness,
  anyValue,
  dice,
  lookalikes,
  plainValue,
  sameness,
} from '../../packages/core/test/arbitraries.js';
import { build, buildLive, plans, vary } from '../../packages/core/test/graphs.js';
import { expectAlike, first, outcome, second, third } from './builds.js';
import { listOf } from './streams.js';

/** Which values each way of comparing takes for the same. */
function verdicts({ core, operators }, [values, options]) {
  const passed = [];
  from(values.keys())
    .pipe(operators.distinctUntilChangedDeep({ ...options, key: (i) => values[i] }))
    .subscribe({ next: (i) => passed.push(i), error: (error) => passed.push(error.name) });
  const hashes = values.map((value) => core.hash(value, options));
  const { inverse } = core.factorize(values, options);
  return {
    passed,
    inverse,
    equal: values.map((a) => values.findIndex((b) => core.equals(a, b, options))),
    hashesAgree: inverse.every((id, i) => hashes[i] === hashes[inverse.indexOf(id)]),
  };
}

describe.each([
  { release: first, value: plainValue, options: sameness },
  { release: second, value: anyValue, options: allSameness },
  { release: third, value: anyValue, options: allSameness },
])('as in $release.commit', ({ release, value, options }) => {
  const inputs = fc.tuple(lookalikes(value, 10), options);

  test('the same values are the same', () => {
    expectAlike(release, inputs, verdicts);
  });

  test('stableKey gives the same text, and refuses the same values', () => {
    expectAlike(release, inputs, ({ core }, [values, options]) =>
      values.map((value) => outcome(() => core.stableKey(value, options))),
    );
  });

  test('the functions on lists and the collections keep the same members', () => {
    expectAlike(release, inputs, ({ core }, [values, options]) => {
      const byIndex = { ...options, key: (i) => values[i] };
      const [a, b] = [0, 1].map((parity) => [...values.keys()].filter((i) => i % 2 === parity));
      const map = new core.ValueMap(
        values.map((value, i) => [value, i]),
        options,
      );
      map.delete(values[0]);
      return [
        core.unique(values.keys(), byIndex),
        ['once', 'matched', 'all'].map((repeats) => [
          core.intersection(a, b, { ...byIndex, repeats }),
          core.difference(a, b, { ...byIndex, repeats }),
        ]),
        [...new core.ValueSet(a, byIndex).symmetricDifference(new core.ValueSet(b, byIndex))],
        [...map.values()],
      ];
    });
  });

  test('the same long lists are the same, whether their large parts are shared or copied', () => {
    const part = fc
      .tuple(fc.nat(2), fc.constantFrom(3, 70, 1100), fc.boolean())
      .map(([id, length, isText]) => ({ id, body: isText ? 'x'.repeat(length) : Array(length).fill(id) }));
    const list = fc.tuple(listOf(part, 4), listOf(fc.nat(3), 90), fc.nat(90));
    expectAlike(release, fc.tuple(list, sameness), (build, [[parts, picks, place], options]) => {
      const shared = picks.map((pick) => parts[pick] ?? pick);
      const copied = JSON.parse(JSON.stringify(shared));
      const changed = copied.map((member, i) => (i === place ? parts[0] : member));
      const values = [shared, copied, changed, shared.toReversed()];
      return [build.core.factorize(values, options).inverse, build.core.equals(shared, changed, options)];
    });
  });

  test('wide records and long lists have the same text', () => {
    const large = fc.oneof(
      fc.dictionary(fc.string({ maxLength: 12 }), fc.nat(), { maxKeys: 400, size: 'max' }),
      fc.array(fc.oneof(fc.integer(), fc.string()), { maxLength: 1500, size: 'max' }),
    );
    expectAlike(release, fc.tuple(large, sameness), ({ core }, [value, options]) =>
      core.stableKey(value, options),
    );
  });
});

describe.each(
  [second, third].flatMap((release) => [true, false].map((areDistinct) => ({ release, areDistinct }))),
)(
  'as in $release.commit, with cycles and shared parts (distinct labels: $areDistinct)',
  ({ release, areDistinct }) => {
    const variants = fc
      .tuple(plans(areDistinct), dice)
      .map(([plan, rolls]) => [plan, plan, vary(plan, rolls), vary(plan, rolls)]);

    test('the same graphs are the same', () => {
      expectAlike(release, fc.tuple(variants, sameness), (packages, [all, options]) =>
        verdicts(packages, [all.map(build), options]),
      );
    });

    test('the same changes in place are noticed', () => {
      expectAlike(release, variants, ({ operators }, all) => {
        const [value, fit] = buildLive(all[0]);
        const passed = [];
        const key = (i) => {
          fit(all[i]);
          return value;
        };
        from([...all.keys()].filter((i) => all[i].length === all[0].length))
          .pipe(operators.distinctUntilChangedDeep({ key }))
          .subscribe((i) => passed.push(i));
        return passed;
      });
    });
  },
);
