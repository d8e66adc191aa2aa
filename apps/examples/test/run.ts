import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';

/** Runs a built program to its end and gives its output. It rejects if the program fails. */
export async function run(program: string, ...args: string[]) {
  const file = join(import.meta.dirname, '../dist', `${program}.js`);
  const { stdout } = await promisify(execFile)(process.execPath, [file, ...args], { timeout: 50_000 });
  return stdout;
}
