import { PeriodCounter, type Period as CorePeriod, type PeriodOptions } from '@orderwise/core';
import { frequenciesPerPeriodMachine, type TumblingCounter } from '@orderwise/core/adapter';
import { frequenciesPerPeriod, type FrequenciesPerPeriodOptions, type Period } from '@orderwise/rxjs';
import { interval, map, take, VirtualTimeScheduler } from 'rxjs';
import { play, show } from './show.js';

interface Visit {
  page: string;
  time: number;
}

const times = [0, 4, 12, 13, 9, 16, 17, 1, 40, 41];
const visits = times.map((time, i): Visit => ({ page: 'aabaababab'[i], time }));
const key = (visit: Visit): string => visit.page;

function showPeriods(label: string, periods: Period<string>[]): void {
  const summaries = periods.map(({ start, end, counts, final, late }) => [start, end, counts, final, late]);
  show(label, summaries);
}

function calendar(time: number) {
  if (time < 5) return { start: 0, end: new Date(5) };
  return { start: '1970-01-01T00:00:00.005Z', end: 100 };
}

const choices: PeriodOptions<Visit, string>[] = [
  { period: 10, key, timestamp: (visit) => visit.time },
  { period: 10, key, timestamp: (visit) => new Date(visit.time), lateness: 5 },
  { period: calendar, key, timestamp: (visit) => new Date(visit.time).toISOString() },
  { period: 10, key, timestamp: (visit) => visit.time, weight: (visit) => visit.time / 2 },
];

for (const choice of choices) {
  const late: number[] = [];
  const operator = frequenciesPerPeriod({ ...choice, onLate: (visit) => late.push(visit.time) });
  showPeriods('frequenciesPerPeriod', play(visits, operator));
  show('onLate', late);

  const counter = new PeriodCounter(choice);
  const closed: CorePeriod<string>[] = visits.flatMap((visit) => counter.add(visit));
  showPeriods('PeriodCounter', closed);
  showPeriods('finish', counter.finish());
}

const pairs = new PeriodCounter<number[]>({ period: 10, ignoreOrder: true });
pairs.add([1, 2], 0);
pairs.add([2, 1], 9);
show('by a given clock', pairs.add([3, 4], 10)[0].counts);

const scheduler = new VirtualTimeScheduler();
const byClock: FrequenciesPerPeriodOptions<Visit, string> = {
  period: 35,
  key,
  scheduler,
  previews: interval(24, scheduler),
};
interval(10, scheduler)
  .pipe(
    take(visits.length),
    map((i) => visits[i]),
    frequenciesPerPeriod(byClock),
  )
  .subscribe((period) => showPeriods(`at ${scheduler.now()}`, [period]));
scheduler.flush();

const withMyOwn = { period: 10, key, colour: 'red' };
const machine: TumblingCounter<Visit, string> = frequenciesPerPeriodMachine('mine', withMyOwn, ['colour'])();
showPeriods('add', machine.add(visits[0], 3));
show('nextExpiry', machine.nextExpiry);
showPeriods('preview', machine.preview());
showPeriods('expire', machine.expire(10));

const another = frequenciesPerPeriodMachine('mine', { period: 10, key })();
another.add(visits[2], 25);
showPeriods('finish', another.finish());
