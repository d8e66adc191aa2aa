export { facetToApex } from './facet-to-apex.js';
export type { Facet } from './facet.js';
export { orientFacets } from './orient-facets.js';
export { sharedRidge, type Ridge } from './shared-ridge.js';

export { intersectLineQuad } from './intersect-line-quad.js';
export { pointInTriangle } from './point-in-triangle.js';
export type { Point } from './point.js';
export { sameSide } from './same-side.js';
export { sortByAngle } from './sort-by-angle.js';
