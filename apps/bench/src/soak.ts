// Runs the bounded forms for 10 million values and the unbounded ones past 2^24 keys, and writes results.json.
import { capacityCases, soakCases } from './endurance.js';
import { measureApart, record } from './results-file.js';
import type { CapacityResult, SoakResult } from './results.js';

const soak = Object.keys(soakCases).map((title) => {
  const result = measureApart<SoakResult>('soak', title);
  const { atOneMillion, atTenMillion, drift, limit } = result;
  console.log(
    `${title}: ${atOneMillion} MB, then ${atTenMillion} MB; never more than ${drift} MB off; ${limit} MB ${drift <= limit ? 'met' : 'MISSED'}`,
  );
  if (drift > limit) process.exitCode = 1;
  return result;
});

const capacity = Object.keys(capacityCases).map((title) => {
  const result = measureApart<CapacityResult>('capacity', title);
  console.log(
    `${title}: ${result.keys.toLocaleString('en')} keys in ${result.seconds} s and ${result.megabytes} MB`,
  );
  return result;
});

record({ soak, capacity });
