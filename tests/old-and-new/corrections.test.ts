import { describe, expect, test } from 'vitest';
import { first, second, third, today } from './builds.js';
import * as corrections from './corrections.js';

describe.each(Object.values(corrections))('$title', ({ of, example, was, is }) => {
  test.each([first, second, third].filter(({ commit }) => of.includes(commit)))(
    'unlike in $commit',
    (release) => {
      expect(example(release)).toEqual(was);
      expect(example(today)).toEqual(is);
      expect(is).not.toEqual(was);
    },
  );
});
