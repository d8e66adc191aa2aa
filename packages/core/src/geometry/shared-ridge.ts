import { permutationParity } from '../collections/permutation-parity.js';
import type { Facet } from './facet.js';
import { ownVertices } from './own-vertices.js';
import { VertexTable } from './vertex-table.js';

/** Where two facets meet: the vertex between two edges, the edge between two triangles, and so on. */
export interface Ridge<V> {
  /** The shared vertices, in the first facet's order. */
  vertices: V[];
  /** The vertex that only the first facet has, then the one that only the second has. */
  opposite: [V, V];
  /** Whether the facets are wound alike, which is when they induce opposite orientations on the ridge. */
  consistent: boolean;
}

/**
 * The ridge between two facets, or `undefined` unless they differ in exactly one vertex. Two facets of one
 * vertex each share the empty ridge, and are never consistent.
 *
 * @throws `RangeError` for an empty facet, a repeated vertex, or facets of unequal length.
 * @example
 * ```ts
 * import { sharedRidge } from '@orderwise/core/geometry';
 *
 * console.log(sharedRidge([0, 1, 2], [2, 1, 3]));
 * // → { vertices: [ 1, 2 ], opposite: [ 0, 3 ], consistent: true }
 * console.log(sharedRidge([0, 1, 2], [1, 2, 3])?.consistent); // → false
 * ```
 */
export function sharedRidge<V>(a: Facet<V>, b: Facet<V>): Ridge<V> | undefined {
  const table = new VertexTable('sharedRidge');
  const left = table.ids('a', a);
  const right = table.ids('b', b);
  const own = ownVertices(left, right);
  if (!own) return undefined;
  const [i, j] = own;
  // Folded over the ridge onto `a`, a consistent neighbour is its mirror image.
  right[j] = left[i];
  return {
    vertices: Array.from(a).filter((_, index) => index !== i),
    opposite: [a[i], b[j]],
    consistent: permutationParity(left, right) < 0,
  };
}
