/**
 * Where each of two facets has the vertex that the other lacks, if they differ in exactly one. They are given
 * as the ids of one table, which met `a` first: so each id of `a` is also its index there.
 */
export function ownVertices(a: readonly number[], b: readonly number[]): [number, number] | undefined {
  const shared = b.filter((id) => id < a.length);
  if (shared.length !== a.length - 1) return undefined;
  return [sum(a) - sum(shared), b.indexOf(a.length)];
}

function sum(ids: readonly number[]): number {
  return ids.reduce((total, id) => total + id, 0);
}
