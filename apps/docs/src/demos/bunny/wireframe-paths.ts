import type { Mesh } from '../use-dataset';
import type { Edge } from './unique-edges';

const TURN = 0.25;
const TILT = 0.15;

/** SVG paths for the edges, seen from a little above: one for each band of depth, the furthest first. */
export function wireframePaths(positions: Mesh['positions'], edges: Edge[], bands: number): string[] {
  const paths = new Array<string>(bands).fill('');
  for (const edge of edges) {
    const [from, to] = edge.map((vertex) => project(positions[vertex]));
    const nearness = (from.depth + to.depth) / 16 + 0.45;
    const band = Math.max(0, Math.min(bands - 1, Math.floor(nearness * bands)));
    paths[band] += `M${from.point}L${to.point}`;
  }
  return paths;
}

function project([x, y, z]: Mesh['positions'][number]): { point: string; depth: number } {
  const across = x * Math.cos(TURN) + z * Math.sin(TURN);
  const depth = z * Math.cos(TURN) - x * Math.sin(TURN);
  const down = depth * Math.sin(TILT) - y * Math.cos(TILT);
  return { point: `${across.toFixed(2)} ${down.toFixed(2)}`, depth };
}
