import * as core from '@orderwise/core';
import * as geometry from '@orderwise/core/geometry';
import * as operators from '@orderwise/rxjs';
import { format } from 'node-inspect-extracted';
import * as rxjs from 'rxjs';
import { transform } from 'sucrase';
import type { Example, Report } from './report';
import { tracer } from './tracer';

export const MOST_LOGS = 200;

/** Strips an example's types and runs it against the real packages, with its operators traced. */
export async function runExample(
  { code, watched }: Example,
  report: (report: Report) => void,
): Promise<void> {
  const script = transform(code, { transforms: ['typescript', 'imports'], disableESTransforms: true }).code;
  const modules = modulesFor(watched, tracer(report, stopwatch()));
  const require = (name: string): object => {
    if (Object.hasOwn(modules, name)) return modules[name];
    throw new Error(`Cannot import '${name}' here. Try one of: ${Object.keys(modules).join(', ')}.`);
  };
  let logs = 0;
  const log = (...values: unknown[]): void => {
    if (logs <= MOST_LOGS) report({ type: 'log', text: logs++ < MOST_LOGS ? format(...values) : '…' });
  };
  // eslint-disable-next-line no-new-func -- running the reader's own code is the point
  const run = new Function('require', 'exports', 'console', `return (async () => {${script}\n})()`);
  await run(require, {}, { ...console, log, info: log, debug: log, warn: log, error: log });
}

function modulesFor(watched: string | undefined, trace: ReturnType<typeof tracer>): Record<string, object> {
  const traced = (module: object, isTraced: (name: string) => boolean): object =>
    Object.fromEntries(
      Object.entries(module).map(([name, member]) => [
        name,
        isTraced(name) ? (...parameters: unknown[]) => trace(name, member(...parameters)) : member,
      ]),
    );
  return {
    rxjs: traced(rxjs, (name) => name === watched),
    '@orderwise/rxjs': traced(operators, () => true),
    '@orderwise/rxjs/core': core,
    '@orderwise/rxjs/core/geometry': geometry,
    '@orderwise/core': core,
    '@orderwise/core/geometry': geometry,
  };
}

/** Reads 0 until the current script has ended, so that a synchronous example takes no time. */
function stopwatch(): () => number {
  let start: number | undefined;
  queueMicrotask(() => (start = performance.now()));
  return () => (start === undefined ? 0 : performance.now() - start);
}
