import { vi } from 'vitest';

const thresholds = {
  '../src/sameness/thresholds.js': {
    SHORT_LIST: 2,
    BAG_TOKENS: 3,
    SPREAD_LENGTH: 2,
    KEPT_BYTES: 256,
    DICTIONARY_SIZE: 3,
    WORD_LENGTH: 2,
    GUESSES: 2,
    SMALL_INTEGERS: 2,
    NATIVE_STRINGS: 5,
    NATIVE_LENGTH: 32,
    SLACK: 0,
  },
  '../src/order/thresholds.js': {
    RADIX_LENGTH: 3,
    WIDE_RADIX_LENGTH: 12,
    RADIX_ROUNDS: 2,
    NODE_SIZE: 4,
  },
  '../src/counting/thresholds.js': {
    JOURNAL_LENGTH: 3,
    MOST_WAITING: 4,
    LONG_LIST: 2,
    SHORT_WORD: 2,
    ITEMS_PER_WORD: 2,
    MOST_WORDS: 5,
  },
};

async function load(replacements) {
  vi.resetModules();
  for (const [path, exports] of Object.entries(replacements)) vi.doMock(path, () => exports);
  const library = { ...(await import('../src/index.js')), ...(await import('../src/adapter/index.js')) };
  for (const path of Object.keys(replacements)) vi.doUnmock(path);
  // Or a test's own import of the library would get this copy.
  vi.resetModules();
  return library;
}

/** The library three times over, so that small inputs take every path. For `describe.each`. */
export const configurations = [
  ['as shipped', await load({})],
  ['with tiny thresholds', await load(thresholds)],
  [
    'when every hash collides',
    await load({ '../src/sameness/hashing.js': { hashWords: () => 7, hashText: () => 7 } }),
  ],
];

/** Those that differ to the order engine. */
export const orderConfigurations = configurations.slice(0, 2);
