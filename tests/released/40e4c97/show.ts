import { interval, map, take, VirtualTimeScheduler, type OperatorFunction } from 'rxjs';

/** Prints JSON, which does not vary with the version of Node. */
export function show(label: string, ...values: unknown[]): void {
  const plain = (_: string, value: unknown) => (value === undefined ? 'undefined' : value);
  console.log(`${label}: ${values.map((value) => JSON.stringify(value, plain)).join(' ')}`);
}

const scheduler = new VirtualTimeScheduler();

/** Sends a value every 10 ms of virtual time, and gathers what comes out. */
export function play<T, R>(values: T[], operator: OperatorFunction<T, R>): R[] {
  const results: R[] = [];
  interval(10, scheduler)
    .pipe(
      take(values.length),
      map((i) => values[i]),
      operator,
    )
    .subscribe((result) => results.push(result));
  scheduler.flush();
  return results;
}
