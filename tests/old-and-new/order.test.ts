import fc from 'fast-check';
import { describe, test } from 'vitest';
import { direction, sortKey, sortKeys } from '../../packages/core/test/arbitraries.js';
import { expectAlike, first, second, third } from './builds.js';
import { amountsAsNumbers } from './corrections.js';
import { listOf } from './streams.js';

/** The indexes of the keys, sorted. */
const sorted = ({ core }, keys, options) =>
  core.sortKeepingFixed(keys.keys(), { ...options, by: (i) => keys[i] });

const every = fc.integer({ min: 1, max: 9 });
const fixed = every.map((step) => (i) => i % step === 0);
const pins = fc.oneof(
  fc.constant({}),
  fc.record({ fixed }),
  fc.record({ slot: every.map((step) => (i) => (i % 7 === 3 ? i % step : undefined)) }),
);
const pinsOrSections = fc.oneof(pins, fc.record({ fixed, sections: fc.boolean() }));
const thenBy = fc.constantFrom({}, { thenBy: [{ by: (i) => i % 3, descending: true }] });
const merged = (...parts) => fc.tuple(...parts).map((all) => Object.assign({}, ...all));

describe.each([
  { release: first, pins },
  { release: second, pins: pinsOrSections },
  { release: third, pins: pinsOrSections },
])('as in $release.commit', ({ release, pins }) => {
  test('a sort gives the same order', () => {
    const inputs = fc.tuple(sortKeys(0, 200), merged(direction, thenBy, pins));
    expectAlike(release, inputs, (build, [keys, options]) => sorted(build, keys, options));
  });

  test('two keys compare alike', () => {
    expectAlike(release, fc.tuple(sortKey, sortKey, direction), ({ core }, [a, b, order]) =>
      [core.compare(a, b), core.comparator(order)(a, b)].map((sign) => Math.sign(sign) || 0),
    );
  });
});

describe.each([second, third])('as in $commit, collate', (release) => {
  const joined = (...parts) => fc.tuple(...parts).map((all) => all.join(''));
  const digits = fc.constantFrom(
    '0',
    '7',
    '12',
    '007',
    '1,200',
    '1.200',
    '1 200',
    '9.5',
    '9,5',
    '.5',
    '1.2.3',
    '31/12',
  );
  const word = fc.string({ unit: fc.constantFrom(...'aAbeEäzß -_.1'), maxLength: 5 });
  const plain = fc.oneof(
    word,
    joined(fc.constantFrom('', '-', '+', 'v', 'file'), digits, fc.constantFrom('', '', ' kg', 'e5', ')')),
  );
  const dressed = joined(
    fc.constantFrom('', '-', '$', '-$', '(', '($', '€ '),
    digits,
    fc.constantFrom('', '%', ' %', ' €', ')', 'e-05', 'E+3', '$$'),
  );
  const order = merged(direction, fc.record({ collate: fc.constantFrom('en', 'de', 'sv', 'fr', 'ja') }));
  const text = fc.oneof(plain, plain, dressed);

  test('puts two texts in the same order', () => {
    const inputs = fc.record({ keys: fc.tuple(text, plain), order });
    expectAlike(release, inputs, (build, { keys, order }) => sorted(build, keys, order), amountsAsNumbers);
  });

  test('keeps the order of a list, but for any amounts that the release sorted as text', () => {
    const isCorrected = (key) =>
      amountsAsNumbers.of.includes(release.commit) && amountsAsNumbers.covers({ keys: [key] });
    const keys = listOf(fc.oneof({ arbitrary: text, weight: 9 }, fc.nat(20), fc.constant(null)), 700);
    expectAlike(release, fc.record({ keys, order }), (build, { keys, order }) =>
      sorted(build, keys, order).filter((i) => !isCorrected(keys[i])),
    );
  });
});
