import { disagree, turn } from './orientation.js';
import { checkPoints, type Point } from './point.js';

/**
 * Whether `p` is inside the triangle or on its boundary, in 2D, exactly, whichever way it is wound. A triangle
 * of no area is the segment or the point that it has collapsed to.
 *
 * @throws `RangeError` for a point that is not two finite numbers.
 * @example
 * ```ts
 * import { pointInTriangle } from '@orderwise/core/geometry';
 *
 * console.log(pointInTriangle([2, 2], [0, 0], [4, 0], [0, 4])); // → true
 * console.log(pointInTriangle([2, 2.000000000000001], [0, 0], [4, 0], [0, 4])); // → false
 * ```
 */
export function pointInTriangle(p: Point, a: Point, b: Point, c: Point): boolean {
  checkPoints('pointInTriangle', 'pabc', [p, a, b, c], 2);
  // The side tests alone would accept the whole line through a flat triangle.
  const spans = (axis: number): boolean =>
    Math.min(a[axis], b[axis], c[axis]) <= p[axis] && p[axis] <= Math.max(a[axis], b[axis], c[axis]);
  return spans(0) && spans(1) && !disagree(turn(a, b, p), turn(b, c, p), turn(c, a, p));
}
