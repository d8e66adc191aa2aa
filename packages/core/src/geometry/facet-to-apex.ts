import { reject } from '../arguments/checks.js';
import type { Facet } from './facet.js';
import { ownVertices } from './own-vertices.js';
import { VertexTable } from './vertex-table.js';

/**
 * Quickhull's new facet. `visible` faces the new point `apex`, and `horizon` is a neighbouring facet that does
 * not. The result joins their ridge to `apex`, and is wound like `visible`, whose own vertex it replaces.
 *
 * @throws `RangeError` unless the facets share a ridge that does not hold `apex`.
 * @example
 * ```ts
 * import { facetToApex } from '@orderwise/core/geometry';
 *
 * console.log(facetToApex([0, 1, 2], [2, 1, 3], 9)); // → [ 9, 1, 2 ]
 * ```
 */
export function facetToApex<V>(visible: Facet<V>, horizon: Facet<V>, apex: V): V[] {
  const caller = 'facetToApex';
  const table = new VertexTable(caller);
  const own = ownVertices(table.ids('visible', visible), table.ids('horizon', horizon));
  if (!own) {
    throw new RangeError(
      `${caller}: visible and horizon share no ridge; pass facets that differ in exactly one vertex.`,
    );
  }
  if (apex === undefined) reject(caller, 'apex', apex, 'a vertex');
  const [replaced] = own;
  const id = table.id(apex);
  if (id < visible.length && id !== replaced) {
    throw new RangeError(`${caller}: apex repeats visible[${id}]; pass a vertex that is not on the ridge.`);
  }
  return Array.from(visible, (vertex, index) => (index === replaced ? apex : vertex));
}
