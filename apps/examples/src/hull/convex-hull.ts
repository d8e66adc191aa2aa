import { difference } from '@orderwise/core';
import { facetToApex, orientFacets, sharedRidge } from '@orderwise/core/geometry';
import { height, normal } from './height.js';

type Point = readonly number[];
type Face = Point[];

/**
 * The triangles around some 3D points, counterclockwise from outside. Heights are plain floating point, which
 * suits small integers, and measurements in which no four points are within rounding of one plane.
 */
export function convexHull(points: readonly Point[]): Face[] {
  const seed = tetrahedron(points);
  return difference(points, seed.flat()).reduce(grow, seed);
}

/** Replaces the faces that `apex` can see with a cone from their horizon. */
function grow(hull: Face[], apex: Point): Face[] {
  const visible = hull.filter((face) => height(apex, face) > 0);
  const hidden = hull.filter((face) => !visible.includes(face));
  const corners = new Set(visible.flat());
  const nearby = hidden.filter((face) => face.some((corner) => corners.has(corner)));
  const cone = visible.flatMap((face) =>
    nearby.filter((other) => sharedRidge(face, other)).map((horizon) => facetToApex(face, horizon, apex)),
  );
  return [...hidden, ...cone];
}

function tetrahedron(points: readonly Point[]): Face[] {
  const [a] = points;
  const [b] = difference(points, [a]);
  const c = b && points.find((point) => normal([a, b, point]).some(Boolean));
  const d = c && difference(points, [a, b, c]).find((point) => height(point, [a, b, c]) !== 0);
  if (!d) throw new RangeError('convexHull: the points lie in one plane; pass some that enclose a volume.');
  const base = height(d, [a, b, c]) < 0 ? [a, b, c] : [c, b, a];
  return orientFacets([base, [a, b, d], [b, c, d], [c, a, d]]);
}
