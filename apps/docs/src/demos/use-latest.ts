import { useEffect, useState } from 'react';
import type { Observable } from 'rxjs';

/** The latest value of a stream, which must be the same object from one render to the next. */
export function useLatest<T>(source: Observable<T>): T | undefined {
  const [value, setValue] = useState<T>();
  useEffect(() => {
    const subscription = source.subscribe((next) => setValue(() => next));
    return () => subscription.unsubscribe();
  }, [source]);
  return value;
}
