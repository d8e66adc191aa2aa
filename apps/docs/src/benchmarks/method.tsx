import type { ReactNode } from 'react';
import { results } from './results';

export function Machine(): ReactNode {
  const { cpu, cores, memoryGiB, node } = results.machine;
  return (
    <p>
      Measured on {results.date} with Node {node}, on {cpu} with {cores} cores and {memoryGiB} GiB.
    </p>
  );
}

export function Method(): ReactNode {
  return results.method.map((paragraph) => <p key={paragraph}>{paragraph}</p>);
}
