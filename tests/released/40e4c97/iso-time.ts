import { Deduplicator, type DeduplicatorOptions, type Timestamp as CoreTimestamp } from '@orderwise/core';
import { distinctMachine, frequenciesMachine, type WindowOptions } from '@orderwise/core/adapter';
import {
  distinctDeep,
  distinctUnordered,
  frequencies,
  type DistinctOptions,
  type FrequenciesOptions,
  type Timestamp,
} from '@orderwise/rxjs';
import { play, show } from './show.js';

interface Line {
  page: string;
  time: string;
}

const lines: Line[] = [
  { page: 'a', time: '2026-03-01T09:30:00Z' },
  { page: 'a', time: '2026-03-01T10:30:04+01:00' },
  { page: 'b', time: '2026-03-01T09:30:12.500Z' },
  { page: 'a', time: '2026-03-01T04:30:15-05:00' },
];
const key = (line: Line): string => line.page;
const timestamp = (line: Line): string => line.time;
const places = (list: Line[]): number[] => list.map((line) => lines.indexOf(line));

const remembered: DeduplicatorOptions<Line, CoreTimestamp> = { key, timestamp, ttl: 10_000 };
const seen = new Deduplicator(remembered);
show('Deduplicator', places(lines.filter((line) => seen.admit(line))));

const machine = distinctMachine('mine', remembered, false)();
show('distinctMachine', places(lines.filter((line) => machine.admit(line))));

const distinct: DistinctOptions<Line, string> = { key, timestamp, ttl: 10_000 };
show('distinctDeep', places(play(lines, distinctDeep(distinct))));
show('distinctUnordered', places(play(lines, distinctUnordered(distinct))));

const counted: FrequenciesOptions<Line, string, Timestamp> = { key, timestamp, windowTime: 10_000 };
show('frequencies', play(lines, frequencies(counted)));

const window: WindowOptions<Line, string, string> = { key, timestamp, windowTime: 10_000 };
const counter = frequenciesMachine('mine', window)();
for (const line of lines) counter.add(line, 0);
show('frequenciesMachine', counter.snapshot());
