import { from, type Observable, type OperatorFunction } from 'rxjs';

/** One way of doing a job. */
export interface Entrant<T> {
  name: string;
  /** The timed part. It may return a function, which is called untimed to put the result in a common form. */
  run: (items: T[]) => unknown;
  /** The most items that a very slow peer gets. */
  limit?: number;
}

export interface Job<T> {
  id: string;
  title: string;
  size: number;
  /** The least ratio to the fastest peer that we aim for. */
  target: number;
  data: (size: number) => T[];
  ours: Entrant<T>['run'];
  peers: Entrant<T>[];
  /** Operators whose memory per passed value is compared, and the most that ours should take. */
  memory?: { ours: OperatorFunction<T, T>; peer: OperatorFunction<T, T>; peerName: string; target: number };
}

/** Checks a job against its own item type, then lets it stand in a list with others. */
export function job<T>(definition: Job<T>): Job<unknown> {
  return definition as unknown as Job<unknown>;
}

export function settle(result: unknown): unknown {
  return typeof result === 'function' ? result() : result;
}

/** Runs a synchronous stream, failing at once if it does. */
function drain<T>(source: Observable<T>, next: (value: T) => void): void {
  let failure: { error: unknown } | undefined;
  source.subscribe({ next, error: (error: unknown) => (failure = { error }) });
  if (failure) throw failure.error;
}

/** Sends the items through a real pipe, and gathers what comes out. */
export function collected<T, R>(operator: () => OperatorFunction<T, R>): (items: T[]) => R[] {
  return (items) => {
    const values: R[] = [];
    drain(from(items).pipe(operator()), (value) => values.push(value));
    return values;
  };
}

/** Sends the items through a real pipe, and keeps the last value to come out. */
export function lastOf<T, R>(items: T[], operator: OperatorFunction<T, R>): R {
  let last: R | undefined;
  drain(from(items).pipe(operator), (value) => (last = value));
  return last as R;
}
