/** A line of text for each entry, with the longest bar `width` characters long. */
export function barChart(entries: [label: string, value: number][], width = 40): string[] {
  const highest = Math.max(...entries.map(([, value]) => value));
  return entries.map(([label, value]) => {
    const bar = '█'.repeat(Math.round((width * value) / highest));
    return `${label} ${bar} ${value.toLocaleString('en-US')}`;
  });
}
