import { ROUNDS, SLOW_ROUNDS } from './race.js';

export const method = [
  `Each job runs in a process of its own, on the built packages, after the library has met many other kinds of input. The data is seeded, and parsed from JSON afresh for every turn. Operators run in a real pipe. Every peer's result is checked against ours, which also warms both up.`,
  `Ours and the peers then take turns for ${ROUNDS} rounds, timed by tinybench, with a garbage collection before each turn. A time is the median, and its spread is the median absolute deviation. A very slow peer gets fewer items and ${SLOW_ROUNDS} rounds, and its ratio is to our time at that size.`,
  `Memory is heap plus array buffers after a collection. In the growth figures it is what the operator and its last output hold, per input item, and the time is the median of 3 runs. The collector's pauses come from V8's profiler, and fresh memory from the count of page faults, at 4 KiB each.`,
  `The soak pushes 10 million values with ever-new strings, property names and floats through each bounded form, set to hold 7,000 keys, and reads memory at every million.`,
];
