import { reject } from '../arguments/checks.js';
import { isTypedArray } from '../arguments/iterables.js';

/**
 * An array or typed array of distinct vertices: two for an edge, three for a triangle, and so on. Swapping
 * any two reverses its orientation. Vertices are compared by contents, so they may be indexes, names or points.
 */
export type Facet<V> = ArrayLike<V> & object;

export function checkFacet(caller: string, name: string, facet: Facet<unknown>): void {
  if (!Array.isArray(facet) && !isTypedArray(facet)) reject(caller, name, facet, 'an array of vertices');
  if (facet.length === 0) throw new RangeError(`${caller}: ${name} is empty; give it at least one vertex.`);
}
