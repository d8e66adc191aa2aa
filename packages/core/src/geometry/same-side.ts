import { disagree, turn } from './orientation.js';
import { checkPoints, type Point } from './point.js';

/**
 * Whether `p` and `q` are on the same side of the line through `a` and `b`, in 2D, exactly. A point on the
 * line is on both sides. An edge of no length separates nothing, so if `a` is `b` the answer is `true`.
 *
 * @throws `RangeError` for a point that is not two finite numbers.
 * @example
 * ```ts
 * import { sameSide } from '@orderwise/core/geometry';
 *
 * console.log(sameSide([0, 1], [5, 9], [0, 0], [1, 1])); // → true
 * console.log(sameSide([0, 1], [1, 0], [0, 0], [1, 1])); // → false
 * ```
 */
export function sameSide(p: Point, q: Point, a: Point, b: Point): boolean {
  checkPoints('sameSide', 'pqab', [p, q, a, b], 2);
  return !disagree(turn(a, b, p), turn(a, b, q));
}
