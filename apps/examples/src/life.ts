import { draw } from './life/draw.js';
import { step, type Cell } from './life/step.js';

// The R-pentomino: five cells that take over a thousand generations to settle.
let cells: Cell[] = [
  [1, 0],
  [2, 0],
  [0, 1],
  [1, 1],
  [1, 2],
];

for (let generation = 0; generation <= 30; generation++, cells = step(cells)) {
  if (generation % 10 === 0) console.log(`Generation ${generation}: ${cells.length} cells\n${draw(cells)}\n`);
}
