// Most bags and records are short, and for those a call to the native sort costs more than the sorting.
import { SHORT_LIST } from './thresholds.js';

export function sortTokens(tokens: Int32Array, length: number): void {
  if (length > SHORT_LIST) return void tokens.subarray(0, length).sort();
  for (let i = 1; i < length; i++) {
    // It sinks all the way by arithmetic: a branch on shuffled data would cost more than the steps it saves.
    let low = tokens[i];
    for (let j = i; j > 0; j--) {
      const gap = tokens[j - 1] - low;
      const drop = gap & (gap >> 31);
      tokens[j] = tokens[j - 1] - drop;
      low += drop;
    }
    tokens[0] = low;
  }
}

export function sortNames(names: string[]): string[] {
  if (names.length > SHORT_LIST) return names.sort();
  for (let i = 1; i < names.length; i++) {
    const name = names[i];
    let j = i;
    for (; j > 0 && names[j - 1] > name; j--) names[j] = names[j - 1];
    names[j] = name;
  }
  return names;
}
