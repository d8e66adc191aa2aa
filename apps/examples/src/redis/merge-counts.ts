import { frequencies, type Frequencies } from '@orderwise/core';

/** One table from the JSON of several. */
export function mergeCounts<K>(tables: [key: K, count: number][][]): Frequencies<K> {
  return frequencies(tables.flat(), { key: ([key]) => key, weight: ([, count]) => count });
}
