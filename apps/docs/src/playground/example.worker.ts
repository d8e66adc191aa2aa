import type { Example, Report } from './report';
import { runExample } from './run-example';

const report = (message: Report): void => postMessage(message);
const beat = (): void => report({ type: 'heartbeat' });
const fail = (error: unknown): void => report({ type: 'error', text: String(error) });

addEventListener('error', (event) => {
  event.preventDefault();
  fail(event.error ?? event.message);
});

addEventListener('unhandledrejection', (event) => {
  event.preventDefault();
  fail(event.reason);
});

addEventListener('message', ({ data }: MessageEvent<Example>) => {
  beat();
  setInterval(beat, 500);
  runExample(data, report).catch(fail);
});
