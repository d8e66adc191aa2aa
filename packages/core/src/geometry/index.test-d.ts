import { expectTypeOf, test } from 'vitest';
import { facetToApex, orientFacets, sameSide, sharedRidge, sortByAngle, type Ridge } from './index.js';

test('the type of a vertex is inferred, from readonly and typed arrays too', () => {
  const edge: readonly string[] = ['a', 'b'];
  expectTypeOf(sharedRidge(edge, edge)).toEqualTypeOf<Ridge<string> | undefined>();
  expectTypeOf(facetToApex([0, 1], [1, 2], 9)).toEqualTypeOf<number[]>();
  expectTypeOf(orientFacets(new Set([edge]))).toEqualTypeOf<string[][]>();
  expectTypeOf(orientFacets([Uint32Array.of(0, 1)])).toEqualTypeOf<number[][]>();
});

test('sorted points keep their type', () => {
  const points: readonly [x: number, y: number][] = [];
  expectTypeOf(sortByAngle(points, { center: [0, 0] })).toEqualTypeOf<[x: number, y: number][]>();
  expectTypeOf(sortByAngle([Float32Array.of(0, 1)])[0]).toExtend<Float32Array>();
});

test('what is not a facet or a point is rejected', () => {
  // @ts-expect-error A string is not a facet.
  sharedRidge('ab', 'bc');
  // @ts-expect-error The apex is not a vertex of this kind.
  facetToApex([0, 1], [1, 2], 'apex');
  // @ts-expect-error Indexes must be grouped into facets.
  orientFacets([0, 1, 2]);
  // @ts-expect-error A point is an array.
  sameSide({ x: 0, y: 0 }, [0, 0], [0, 0], [1, 1]);
  // @ts-expect-error The center is a named option.
  sortByAngle([], [0, 0]);
});
