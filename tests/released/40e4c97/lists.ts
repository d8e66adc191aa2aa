import { SortedView, type ReadonlyView as CoreView } from '@orderwise/core';
import { liveSortMachine, type ListOptions } from '@orderwise/core/adapter';
import { liveSort, type Change, type LiveSortOptions, type Page, type ReadonlyView } from '@orderwise/rxjs';
import { of } from 'rxjs';
import { byAmount, ids, orders, type Order } from './orders.js';
import { play, show } from './show.js';

function summary(page: Page<Order> | undefined) {
  const ranks: readonly number[] | undefined = page?.ranks;
  return page && [ids(page.items), page.start, page.total, ranks];
}

function showReads(label: string, view: CoreView<Order, string>): void {
  const size: number = view.size;
  const found: (Order | undefined)[] = [view.get('a'), view.get('z'), view.at(-1)];
  const ranks: (number | undefined)[] = orders.map((order) => view.rankOf(order.id));
  const foundIds = found.map((order) => order?.id);
  show(label, size, foundIds, ranks, view.indexOf('d'), ids(view.slice()), ids(view.slice(1, 2)));
}

const sorted = new SortedView(byAmount);
sorted.replace(orders);
sorted.pin('a', 0);
showReads('pinned', sorted);
sorted.filter((order) => order.country !== 'FR');
showReads('filtered', sorted);

const changes: Change<Order, string>[] = [
  { type: 'replace', items: orders },
  { type: 'pin', id: 'a', index: 0 },
  { type: 'filter', test: (order) => order.country === 'DE' },
  { type: 'filter' },
];

const choices: ListOptions<Order, string>[] = [
  { anchor: undefined, ranks: undefined, clamp: undefined, onView: undefined },
  { ranks: true, clamp: false },
  { ranks: false, clamp: true },
  { anchor: true, ranks: true, clamp: true, onView: (view) => show('a new view', view.size) },
];

for (const choice of choices) {
  const viewport = { start: 2, end: 4 };
  const options: LiveSortOptions<Order, string, number | null> = {
    ...byAmount,
    ...choice,
    viewport: of(viewport),
  };
  show('liveSort', play(changes, liveSort(options)).map(summary));

  const list = liveSortMachine('mine', { ...byAmount, ...choice }, true)();
  list.show(viewport);
  const pages = changes.map((change) => list.apply(change));
  show('liveSortMachine', pages.map(summary));
}

const views: ReadonlyView<Order, string>[] = [];
play(changes, liveSort({ ...byAmount, onView: (view) => views.push(view) }));
showReads('onView', views[0]);
