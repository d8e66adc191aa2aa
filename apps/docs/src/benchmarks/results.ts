import file from '../../../bench/results.json';
import type { Results } from '../../../bench/src/results';

export const results: Results = file;
