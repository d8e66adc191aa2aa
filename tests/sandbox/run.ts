import { execFile } from 'node:child_process';
import { delimiter } from 'node:path';

/** What the test runner and git hooks set, through which a program could reach back into the checkout. */
const LEAKS = /^(NODE_PATH|INIT_CWD|GIT_(DIR|INDEX_FILE|WORK_TREE)|npm_config_local_prefix)$/;

export const userEnvironment: NodeJS.ProcessEnv = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !LEAKS.test(name))),
  PATH: process.env.PATH?.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
};

/** Runs a command with no shell and gives its output. A failure carries all that the command printed. */
export function run(cwd: string, [file, ...parameters]: string[], env = userEnvironment): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(file, parameters, { cwd, env, timeout: 280_000, maxBuffer: 2 ** 26 }, (error, output) =>
      error ? reject(new Error(`${error.message}\n${output}`)) : resolve(output),
    );
  });
}
