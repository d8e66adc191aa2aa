import { ValueSet } from '@orderwise/core';
import type { Cell } from './step.js';

/** The smallest rectangle of the board that holds the cells, as text. */
export function draw(cells: readonly Cell[]): string {
  const alive = new ValueSet(cells);
  const columns = span(cells.map(([x]) => x));
  return span(cells.map(([, y]) => y))
    .map((y) => columns.map((x) => (alive.has([x, y]) ? '■' : '·')).join(' '))
    .join('\n');
}

function span(values: number[]): number[] {
  const low = Math.min(...values);
  return Array.from({ length: Math.max(...values) - low + 1 }, (_, i) => low + i);
}
