import type { HeavyHitter } from '@orderwise/core';
import { heavyHittersMachine, type TopOptions } from '@orderwise/core/adapter';
import { defer, map, type OperatorFunction } from 'rxjs';

/**
 * Emits the `top` most frequent keys after each value, remembering no more than `capacity` keys. A key's true
 * count lies between its `min` and `max`, which are at most `total / capacity` apart.
 *
 * @example
 * ```ts
 * import { heavyHitters } from '@orderwise/rxjs';
 * import { from, last } from 'rxjs';
 *
 * from('abracadabra').pipe(heavyHitters({ top: 1, capacity: 3 }), last()).subscribe(console.log);
 * // → [ { key: 'a', min: 5, max: 5 } ]
 * ```
 */
export function heavyHitters<T, K = T>(
  options: TopOptions<T, K>,
): OperatorFunction<T, HeavyHitter<NoInfer<K>>[]> {
  const create = heavyHittersMachine('heavyHitters', options);
  return (source) => defer(() => source.pipe(map(create())));
}
