import { endWith, merge, takeWhile, type MonoTypeOperatorFunction, type Observable } from 'rxjs';

const END = {};

/** Also emits what `side` does. It is subscribed before the source, and the output ends with the source. */
export function alongside<T>(side: Observable<T> | undefined): MonoTypeOperatorFunction<T> {
  return (source) =>
    side
      ? merge(side, source.pipe(endWith(END))).pipe(takeWhile((value): value is T & object => value !== END))
      : source;
}
