import { tagOf } from '../arguments/tag-of.js';

export function isDate(key: unknown): key is Date {
  return typeof key === 'object' && tagOf(key as object) === 'Date';
}

export function isBlank(key: unknown): boolean {
  if (typeof key !== 'object') return key !== key || key === undefined;
  // Most keys that are objects are not Dates, and this first test is far cheaper than `isDate`.
  return key === null || ('getTime' in key && isDate(key) && isNaN(+key));
}
