import type { JobResult } from '../../../bench/src/results';

/** What is wrong with a job's result, or `undefined`. A loss is named even where the target allows it. */
export function shortfall({ ratio, target }: Pick<JobResult, 'ratio' | 'target'>): string | undefined {
  const faults = [ratio < 1 && 'a loss', ratio < target && 'misses the target'];
  return faults.filter(Boolean).join(', ') || undefined;
}
