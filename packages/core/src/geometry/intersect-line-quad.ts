import { fromLattice, subtract, toLattice, volume } from './lattice.js';
import { disagree, handedness } from './orientation.js';
import { checkPoints, type Point } from './point.js';

/**
 * Where the endless line through `p` and `q` meets the convex planar quad `a`, `b`, `c`, `d` in 3D, from
 * either side, or `undefined`. The boundary counts. Whether they meet is exact, and the point is rounded once.
 *
 * The corners go round the quad, which is read as the triangles `abc` and `acd`: so one that rounding has
 * bent still has no gaps, and one with a repeated corner is a triangle. A line in the quad's plane, or a quad
 * of no area, gives `undefined`.
 *
 * @throws `RangeError` if `p` is `q`, or for a point that is not three finite numbers.
 * @example
 * ```ts
 * import { intersectLineQuad } from '@orderwise/core/geometry';
 *
 * const floor = [[0, 0, 0], [4, 0, 0], [4, 0, 4], [0, 0, 4]] as const;
 * console.log(intersectLineQuad([0, 2, 1], [1, 1, 1], ...floor)); // → [ 2, 0, 1 ]
 * console.log(intersectLineQuad([0, 2, 1], [3, 1, 1], ...floor)); // → undefined
 * ```
 */
export function intersectLineQuad(
  p: Point,
  q: Point,
  a: Point,
  b: Point,
  c: Point,
  d: Point,
): [x: number, y: number, z: number] | undefined {
  const caller = 'intersectLineQuad';
  checkPoints(caller, 'pqabcd', [p, q, a, b, c, d], 3);
  if (p[0] === q[0] && p[1] === q[1] && p[2] === q[2]) {
    throw new RangeError(`${caller}: p and q are the same point; pass two distinct points of the line.`);
  }
  if (pierces(p, q, a, b, c)) return meetPlane(p, q, a, b, c);
  if (pierces(p, q, a, c, d)) return meetPlane(p, q, a, c, d);
  return undefined;
}

/** A line goes through a triangle if it passes every edge on the same hand, and is not level with them all. */
function pierces(p: Point, q: Point, a: Point, b: Point, c: Point): boolean {
  const hands = [handedness(p, q, a, b), handedness(p, q, b, c), handedness(p, q, c, a)];
  return !disagree(...hands) && hands.some((hand) => hand !== 0);
}

/** In integers, because a grazing line magnifies any rounding without limit. */
function meetPlane(...points: [p: Point, q: Point, a: Point, b: Point, c: Point]): [number, number, number] {
  const { vectors, exponent } = toLattice(points);
  const [p, q, a, b, c] = vectors;
  const [pHeight, qHeight] = [p, q].map((end) => volume(subtract(b, a), subtract(c, a), subtract(end, a)));
  const along = (axis: number): number =>
    fromLattice(pHeight * q[axis] - qHeight * p[axis], pHeight - qHeight, exponent);
  return [along(0), along(1), along(2)];
}
