import { Subject } from 'rxjs';
import { describe, test } from 'vitest';
import { expectAlike, first, second, third } from './builds.js';
import { unpinWhileFrozen } from './corrections.js';
import { stories, text, upserts } from './stories.js';

function lists({ core }, { order, rows, changes }) {
  const view = new core.SortedView({ id: (row) => row.id, ...order });
  for (const row of rows) view.upsert(row);
  return changes.map(({ type, ...fields }) => [
    view[type](...Object.values(fields)),
    text(view.slice()),
    view.indexOf(1),
  ]);
}

function pages({ operators }, { order, rows, changes, batch, start }, options) {
  const [source, viewport] = [new Subject(), new Subject()];
  const shown = [];
  source.pipe(operators.liveSort({ id: (row) => row.id, ...order, ...options, viewport })).subscribe({
    next: (page) => shown.push({ ...page, items: text(page.items) }),
    error: (error) => shown.push(error.name),
  });
  source.next(upserts(rows));
  viewport.next({ start, end: start + 4 });
  for (let i = 0; i < changes.length; i += batch)
    source.next(batch === 1 ? changes[i] : changes.slice(i, i + batch));
  return shown;
}

describe.each([first, second, third].flatMap((release) => [6, 120].map((ids) => ({ release, ids }))))(
  'as in $release.commit, with up to $ids ids',
  ({ release, ids }) => {
    test('a SortedView has the same rows after each change', () => {
      expectAlike(release, stories(release, ids), lists, unpinWhileFrozen);
    });

    test('liveSort emits the same pages', () => {
      const program = (build, story) =>
        pages(build, story, release === first ? {} : { anchor: story.anchor });
      expectAlike(release, stories(release, ids), program, unpinWhileFrozen);
    });
  },
);

test.each([6, 120])(
  'as in 40e4c97, liveSort has the same ranks and clamps alike, with up to %i ids',
  (ids) => {
    expectAlike(third, stories(third, ids), (build, story) =>
      pages(build, story, { anchor: story.anchor, ranks: true, clamp: true }),
    );
  },
);
