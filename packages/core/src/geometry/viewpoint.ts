import { area, sign, toLattice } from './lattice.js';
import { turn } from './orientation.js';
import type { Point } from './point.js';

/** Exact signs about some points, given by index, as they are seen from a center. */
export interface Viewpoint {
  /** The sign of the point's offset from the center, along an axis. */
  offset(index: number, axis: number): number;
  /** 1 if the shorter way from the first point to the second is counterclockwise, -1 if not, 0 if in line. */
  turn(from: number, to: number): number;
}

export function viewFrom(center: Point, points: readonly Point[]): Viewpoint {
  return {
    offset: (index, axis) => Math.sign(points[index][axis] - center[axis]),
    turn: (from, to) => turn(center, points[from], points[to]),
  };
}

/** Each product in a rounded cross product is off by three roundings at most. */
const ROUNDING = 4 * Number.EPSILON;

/**
 * The mean is seldom a double, and rounding it would part points that are on one ray, or push a point off the
 * +x axis to the far end of the order. Offsets from it are whole once multiplied by the number of points.
 */
export function viewFromMean(points: readonly Point[]): Viewpoint {
  const { vectors } = toLattice(points);
  const count = BigInt(points.length);
  const sums = [0, 1].map((axis) => vectors.reduce((sum, vector) => sum + vector[axis], 0n));
  const offsets = vectors.map((vector) => vector.map((coordinate, axis) => coordinate * count - sums[axis]));
  const [xs, ys] = [0, 1].map((axis) => offsets.map((offset) => Number(offset[axis])));
  return {
    offset: (index, axis) => sign(offsets[index][axis]),
    turn(from, to) {
      const left = xs[from] * ys[to];
      const right = ys[from] * xs[to];
      const isClear = Math.abs(left - right) > ROUNDING * (Math.abs(left) + Math.abs(right));
      return isClear ? Math.sign(left - right) : sign(area(offsets[from], offsets[to]));
    },
  };
}
