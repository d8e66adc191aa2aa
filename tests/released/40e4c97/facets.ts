import { FacetedView } from '@orderwise/core';
import type * as core from '@orderwise/core';
import { liveTableMachine } from '@orderwise/core/adapter';
import type * as adapter from '@orderwise/core/adapter';
import {
  liveTable,
  type Facet,
  type FacetKeys,
  type FacetOptions,
  type Facets,
  type LiveTableOptions,
  type RankedPage,
  type Summary,
  type TableChange,
  type TablePage,
} from '@orderwise/rxjs';
import { of } from 'rxjs';
import { byAmount, ids, orders, type Order } from './orders.js';
import { play, show } from './show.js';

const country: FacetOptions<Order, string> = {
  key: (order) => order.country,
  value: (order) => order.amount,
};
const facets = {
  country,
  tag: { keys: (order: Order) => order.tags } satisfies core.FacetOptions<Order, string>,
  revenue: { value: (order: Order) => order.amount },
} satisfies core.FacetsOptions<Order>;

type Keys = FacetKeys<typeof facets>;

function totals({ count, sum, mean, min, max }: Summary): (number | undefined)[] {
  return [count, sum, mean, min, max];
}

function figures(facet: Facet<string>, key: string) {
  const summary: core.Summary = facet.summary(key);
  return [[...facet.counts].join(' '), [...facet.all].join(' '), totals(summary), totals(facet.overall)];
}

function allFigures({ country, tag, revenue }: Facets<Keys>) {
  return [figures(country, 'DE'), figures(tag, 'gift'), totals(revenue.overall)];
}

const viewOptions: core.FacetedViewOptions<Order, string, number | null, typeof facets> = {
  ...byAmount,
  facets,
};
const view = new FacetedView(viewOptions);
const asSorted: core.SortedView<Order, string, number | null> = view;
asSorted.replace(orders);
const atFirst: core.Facets<core.FacetKeys<typeof facets>> = view.facets;

const byKeys: core.FacetSelection<string> = { keys: ['SE'] };
const byTest: core.FacetSelection<string> = { test: (key) => key < 'G' };
const selections = [['FR'], new Set(['DE', 'SE']), [], byKeys, null, byTest, { keys: null }];
for (const selection of selections) {
  view.select('country', selection);
  show('select', ids(view.slice()), view.rankOf('a'), allFigures(view.facets));
}

view.select('tag', (tag) => tag.startsWith('g'));
show('a bare test', ids(view.slice()), view.get('b')?.id, allFigures(view.facets));
view.select('tag');
view.remove('b');
show('no selection', ids(view.slice()), allFigures(view.facets));

const earlier: core.Facet<string> = atFirst.country;
show('earlier figures', figures(earlier, 'DE'));

const changes: TableChange<Order, string, Keys>[] = [
  { type: 'replace', items: orders },
  { type: 'select', facet: 'country', keys: ['FR', 'SE'] },
  { type: 'select', facet: 'tag', test: (tag) => tag === 'rush' },
  { type: 'upsert', item: { id: 'f', country: 'SE', tags: ['rush'], amount: 0.5 } },
  { type: 'select', facet: 'country', keys: null },
  { type: 'select', facet: 'tag' },
  { type: 'remove', id: 'z' },
];

function showPage(label: string, page: TablePage<Order, Keys> | undefined): void {
  show(label, page && [ids(page.items), page.start, page.total, page.ranks, allFigures(page.facets)]);
}

const viewport = { start: 2, end: 4 };
const options: LiveTableOptions<Order, string, number | null, typeof facets> = {
  ...viewOptions,
  viewport: of(viewport),
  anchor: true,
  clamp: true,
  onView: (whole) => show('a new table', whole.size),
};
for (const page of play(changes, liveTable(options))) showPage('liveTable', page);

const batches: TableChange<Order>[][] = [changes.slice(0, 2), changes.slice(2)];
const ranked: RankedPage<Order>[] = play(batches, liveTable({ ...byAmount, facets, ranks: true }));
for (const page of ranked satisfies adapter.RankedPage<Order>[]) {
  show('ranks', ids(page.items), page.ranks.join(' '));
}

const create = liveTableMachine('mine', { ...viewOptions, ranks: true }, true);
const table: adapter.LiveTable<Order, string, Keys> = create();
const empty: adapter.TablePage<Order, Keys> = table.show(viewport);
showPage('show', empty);
for (const change of changes satisfies adapter.TableChange<Order, string, Keys>[]) {
  showPage('apply', table.apply(change));
}
showPage('apply a batch', table.apply(changes.slice(0, 1)));
