import { onBehalfOf } from '../arguments/caller.js';
import { toCriteria } from '../order/criteria.js';
import { LiveList } from '../live/live-list.js';
import { SortedView, type SortedViewOptions } from '../live/sorted-view.js';

/** Live lists. With `hasViewport`, no item is visible until the first `show`; without, all are. */
export function liveSortMachine<T, Id, K>(
  caller: string,
  options: SortedViewOptions<T, Id, K>,
  hasViewport: boolean,
): () => LiveList<T, Id> {
  // First, because the copy would turn a bare function or `null` into an empty object.
  toCriteria<T>(caller, options);
  const settled = onBehalfOf(caller, options) as SortedViewOptions<T, Id, unknown>;
  const create = (): LiveList<T, Id> =>
    new LiveList(caller, new SortedView(settled), hasViewport ? 0 : Infinity);
  // The constructor checks the options.
  create();
  return create;
}
