import { liveSort, type Change, type Page } from '@orderwise/rxjs';
import { range } from 'd3-array';
import { of, Subject } from 'rxjs';
import { isDeepStrictEqual } from 'node:util';
import { below, rows, seeded, type Row } from './data.js';
import { lastOf } from './job.js';
import { aroundPinned } from './jobs/sorting.js';
import { rounded, time } from './measure.js';
import { ROUNDS } from './race.js';
import type { LiveSortResult } from './results.js';

const PINS = 100;
const VISIBLE = 50;
const UPDATES = 20_000;
const RESORTS = 10;

const resort = aroundPinned<Row>((loose) => loose.sort((a, b) => a.score - b.score));

/** A list whose first rows are pinned at every fifth index, and a task that changes the scores of random rows. */
function liveTable(size: number): {
  update: () => void;
  sortAfresh: () => Row[];
  visible: () => readonly Row[];
} {
  const random = seeded();
  const items = rows(size).map((row) => ({ ...row, pinned: row.id % 5 === 0 && row.id < 5 * PINS }));
  const changes = new Subject<Change<Row> | Change<Row>[]>();
  let page: Page<Row>;
  changes
    .pipe(liveSort({ id: (row) => row.id, by: (row) => row.score, viewport: of({ start: 0, end: VISIBLE }) }))
    .subscribe((latest) => (page = latest));
  changes.next(items.map((item) => ({ type: 'upsert', item })));
  changes.next(items.filter((row) => row.pinned).map(({ id }) => ({ type: 'pin', id, index: id })));
  return {
    update: () => {
      for (let i = 0; i < UPDATES; i++) {
        const id = below(random, size);
        changes.next({
          type: 'upsert',
          item: (items[id] = { id, score: random() * 1000, pinned: id % 5 === 0 && id < 5 * PINS }),
        });
      }
    },
    sortAfresh: () => lastOf([items], resort),
    visible: () => page.items,
  };
}

export function raceLiveSort(): LiveSortResult {
  const tables = [liveTable(1e5), liveTable(1e6)];
  const random = seeded();
  let list = tables[0].sortAfresh();
  const resortMany = (): void =>
    range(RESORTS).forEach(() => {
      const index = below(random, list.length);
      list[index] = { ...list[index], score: random() * 1000 };
      list = lastOf([list], resort);
    });
  const tasks = [tables[0].update, tables[1].update, resortMany];
  time(tasks, 1);
  const [small, large, again] = time(tasks, ROUNDS).map(({ milliseconds }) => 1000 * milliseconds);
  for (const table of tables) {
    if (!isDeepStrictEqual(table.visible(), table.sortAfresh().slice(0, VISIBLE)))
      throw new Error('liveSort disagrees with a fresh sort.');
  }
  return {
    update100k: rounded(small / UPDATES),
    update1M: rounded(large / UPDATES),
    resort100k: rounded(again / RESORTS),
  };
}
