import fc from 'fast-check';
import { Subject } from 'rxjs';
import { describe, test } from 'vitest';
import { expectAlike, expectAlikeAtLength, third } from './builds.js';
import { change, stories, text, upserts } from './stories.js';
import { listOf, someOf } from './streams.js';

const id = (row) => row.id;
const amount = (row) => row.amount;
const counted = {
  group: { key: (row) => row.group },
  tag: { keys: (row) => row.tags },
};
const totalled = {
  group: { key: (row) => row.group, value: amount },
  tag: { keys: (row) => row.tags, value: (row) => row.score },
  total: { value: amount },
};

// A sum of these that is not exact depends on the order in which they came and went.
const amounts = [null, NaN, 0, 1, 7, -4, 0.1, 0.2, 1e17, -1e17];
const group = fc.constantFrom('a', 'b', 1, 2000, null, [1, 2], { in: 'a' });
const tag = fc.nat(7);
const manyTags = Array.from({ length: 24 }, (_, i) => i % 8);
const fields = {
  group,
  tags: fc.constantFrom(null, [], [0], [1], [1, 2], [3, 0, 3], [4, 2, 5], manyTags),
  amount: fc.constantFrom(...amounts),
};
const selections = fc.oneof(
  change('select', { facet: fc.constant('group'), keys: listOf(group, 4) }),
  change('select', { facet: fc.constant('tag'), keys: listOf(tag, 4) }),
  change('select', { facet: fc.constant('tag'), test: fc.constant((key) => key % 2) }),
  change('select', { facet: fc.constantFrom('group', 'tag') }),
);

/** Read only once all changes are made, so that each snapshot must have kept its figures. */
function figures({ group, tag, total }) {
  const keyed = [group, tag].map((facet) => [
    facet.all,
    facet.counts,
    facet.counts.top(3),
    [...facet.all].map(([key]) => facet.summary(key)),
    facet.overall,
  ]);
  return JSON.stringify([keyed, total?.overall]);
}

/**
 * 40e4c97 can hang, or give a wrong minimum or maximum, once new rows or keys make its heaps grow. So a story
 * with totals loads every id at once, and each row then stays and keeps its keys.
 */
function withTotals({ rows, changes, ...story }, ids) {
  const blank = { score: null, group: null, tags: null, amount: null };
  const items = Array.from({ length: ids + 1 }, (_, id) => ({ ...(rows[id] ?? blank), id }));
  const keepingKeys = (item) => ({ ...items[item.id], score: item.score, amount: item.amount });
  const edits = changes
    .filter(({ type }) => type !== 'remove' && type !== 'replace')
    .map((edit) => (edit.type === 'upsert' ? { ...edit, item: keepingKeys(edit.item) } : edit));
  return { ...story, facets: totalled, rows: [], changes: [{ type: 'replace', items }, ...edits] };
}

function views({ core }, { order, facets, rows, changes }) {
  const view = new core.FacetedView({ id, ...order, facets });
  for (const row of rows) view.upsert(row);
  const steps = changes.map(({ type, ...fields }) => {
    const { facet, ...selection } = fields;
    const result = type === 'select' ? view.select(facet, selection) : view[type](...Object.values(fields));
    const shown = view.slice();
    const ranks = shown.map((row) => view.rankOf(row.id));
    return { line: `${result} | ${text(shown)} | ${ranks} | ${view.get(1)?.score}`, facets: view.facets };
  });
  return steps.map(({ line, facets }) => `${line} | ${figures(facets)}`);
}

function pages({ operators }, [{ order, facets, rows, changes, batch, start, anchor }, options]) {
  const source = new Subject();
  const viewport = new Subject();
  const shown = [];
  const errors = [];
  source.pipe(operators.liveTable({ id, ...order, ...options, anchor, facets, viewport })).subscribe({
    next: (page) => shown.push(page),
    error: (error) => errors.push(error),
  });
  source.next(upserts(rows));
  viewport.next({ start, end: start + 4 });
  for (let i = 0; i < changes.length; i += batch) {
    source.next(batch === 1 ? changes[i] : changes.slice(i, i + batch));
  }
  if (errors.length > 0) throw errors[0];
  return shown.map((page, i) => ({
    ...page,
    items: text(page.items),
    facets: figures(page.facets),
    unchanged: Object.keys(facets).filter((name) => page.facets[name] === shown[i - 1]?.facets[name]),
  }));
}

describe.each([6, 120])('as in 40e4c97, with up to %i ids', (ids) => {
  const plain = stories(third, ids, { fields, moreChanges: [{ arbitrary: selections, weight: 4 }] });
  const story = fc.oneof(
    plain.map((story) => ({ ...story, facets: counted })),
    plain.map((story) => withTotals(story, ids)),
  );

  test('a FacetedView has the same rows, ranks and figures after each change', () => {
    expectAlike(third, story, views);
  });

  test('liveTable emits the same pages', () => {
    const options = someOf({ ranks: fc.constant(true), clamp: fc.constant(true) });
    expectAlike(third, fc.tuple(story, options), pages);
  });
});

test('as in 40e4c97, a large table whose keys come and go has the same pages', () => {
  expectAlikeAtLength(third, ({ core }, roll) => {
    const view = new core.FacetedView({ id, by: (row) => row.score, facets: counted });
    const row = (step) => ({
      id: `row ${roll(6000)}`,
      score: roll(500),
      group: `group ${step + roll(50)}`,
      tags: [roll(20), roll(20)],
    });
    const snapshots = [];
    for (let step = 1; step <= 30_000; step++) {
      if (roll(8) === 0) view.remove(`row ${roll(6000)}`);
      else view.upsert(row(step));
      if (step % 500 === 0) view.pin(`row ${roll(6000)}`, roll(4000));
      if (step % 2500 === 0) view.select('tag', [roll(20), roll(20), roll(20)]);
      if (step % 4000 === 0) view.select('tag');
      if (step % 3000 === 0) {
        const shown = view.slice();
        const ranks = shown.map((row) => view.rankOf(row.id));
        snapshots.push({ rows: text(shown), ranks, facets: view.facets });
      }
    }
    return snapshots.flatMap(({ rows, ranks, facets }) => [rows, String(ranks), figures(facets)]);
  });
});
