import { expect, test } from 'vitest';
import { run } from '../test/run.js';
import { draw } from './life/draw.js';
import { step, type Cell } from './life/step.js';

const cellsOf = (...rows: string[]) =>
  rows.flatMap((row, y) => [...row].flatMap((mark, x): Cell[] => (mark === '#' ? [[x, y]] : [])));

const after = (generations: number, cells: Cell[]) =>
  Array.from({ length: generations }).reduce<Cell[]>(step, cells);

test('a blinker turns', () => {
  expect(new Set(step(cellsOf('...', '###')))).toEqual(new Set(cellsOf('.#', '.#', '.#')));
});

test('a glider travels a cell every four generations, past the origin', () => {
  const glider = cellsOf('###', '#..', '.#.');
  expect(new Set(after(400, glider))).toEqual(new Set(glider.map(([x, y]) => [x - 100, y - 100])));
});

test('the diehard vanishes in generation 130', () => {
  const last = after(129, cellsOf('......#.', '##......', '.#...###'));
  expect(last).not.toEqual([]);
  expect(step(last)).toEqual([]);
});

test('a cell listed twice is one cell', () => {
  expect(
    step([
      [0, 0],
      [0, 0],
      [0, 0],
    ]),
  ).toEqual([]);
});

test('the drawing is cropped to the cells', () => {
  expect(
    draw([
      [-7, 4],
      [-5, 5],
    ]),
  ).toBe('■ · ·\n· · ■');
  expect(draw([])).toBe('');
});

test('the program grows the R-pentomino', async () => {
  expect(await run('life')).toMatch(/Generation 0: 5 cells[^]*Generation 10: 11 cells/);
});
