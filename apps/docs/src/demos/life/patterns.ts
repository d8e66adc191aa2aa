import type { Cell } from '@orderwise/examples/life';

/** Well-known starting positions, each centred on the origin. */
export const patterns: Record<string, Cell[]> = {
  'Gosper glider gun': parse([
    '........................#...........',
    '......................#.#...........',
    '............##......##............##',
    '...........#...#....##............##',
    '##........#.....#...##..............',
    '##........#...#.##....#.#...........',
    '..........#.....#.......#...........',
    '...........#...#....................',
    '............##......................',
  ]),
  'R-pentomino': parse(['.##', '##.', '.#.']),
  Acorn: parse(['.#.....', '...#...', '##..###']),
};

function parse(rows: string[]): Cell[] {
  return rows.flatMap((row, y) =>
    [...row].flatMap((mark, x): Cell[] =>
      mark === '#' ? [[x - (row.length >> 1), y - (rows.length >> 1)]] : [],
    ),
  );
}
