import { reject } from '../arguments/checks.js';
import { arranger, type Pins } from '../order/arrange.js';
import type { Order } from '../order/criteria.js';

/** The function that sorts each collection of a stream. It has no state, so all subscriptions share it. */
export function sortMachine<T>(
  caller: string,
  options: (Order<T> & Pins<T>) | undefined,
): (items: Iterable<T>) => T[] {
  const arrange = arranger(caller, options);
  return (items) => {
    if (typeof items !== 'object' || typeof items?.[Symbol.iterator] !== 'function') {
      reject(caller, 'a value', items, 'a collection: gather lone items with toArray or bufferTime');
    }
    return arrange(Array.isArray(items) ? (items as T[]) : [...items]);
  };
}
