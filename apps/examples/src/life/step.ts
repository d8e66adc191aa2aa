import { frequencies, ValueSet } from '@orderwise/core';

export type Cell = readonly [x: number, y: number];

/** The next generation of Conway's Game of Life, on a board with no edges. */
export function step(cells: Iterable<Cell>): Cell[] {
  const alive = new ValueSet(cells);
  const crowding = frequencies([...alive].flatMap(neighbors));
  return [...crowding]
    .filter(([cell, count]) => count === 3 || (count === 2 && alive.has(cell)))
    .map(([cell]) => cell);
}

function neighbors([x, y]: Cell): Cell[] {
  const block = [x - 1, x, x + 1].flatMap((i) => [y - 1, y, y + 1].map((j): Cell => [i, j]));
  return block.filter(([i, j]) => i !== x || j !== y);
}
