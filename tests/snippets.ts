// Checks the TypeScript examples in Markdown and TSDoc. Each must be a whole module that compiles strictly
// and prints what its `// →` comments say, white space aside. One marked `check-only` need only compile.
import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { promisify } from 'node:util';
import ts from 'typescript';
import { expect, test } from 'vitest';

const options: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  jsx: ts.JsxEmit.ReactJSX,
  experimentalDecorators: true,
  types: ['node'],
  skipLibCheck: true,
};

export function findSnippets(file: string) {
  const raw = readFileSync(file, 'utf8');
  const text = /\.tsx?$/.test(file) ? raw.replace(/^ *\*( |$)/gm, '') : raw;
  return [...text.matchAll(/^ *```(tsx?|typescript|js|javascript)\b(.*)\n([^]*?)^ *```/gm)].map((match) => ({
    file,
    line: text.slice(0, match.index).split('\n').length,
    extension: match[1] === 'tsx' ? 'tsx' : 'ts',
    marks: match[2].trim().split(' '),
    code: match[3],
    stated: [...match[3].matchAll(/\/\/ → ?(.*)/g)].map((comment) => comment[1]),
  }));
}

const squeeze = (text: string) => text.replace(/\s+/g, ' ').trim();

/** Declares a test for each example in `files`. Their imports are resolved from the folder `project`. */
export function testSnippets(files: string[], project: string) {
  const snippets = files.flatMap(findSnippets);
  const sources = new Map(snippets.map((s, i) => [join(project, `snippet-${i}.${s.extension}`), s.code]));
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => sources.get(name) ?? readFile(name);
  const program = ts.createProgram([...sources.keys()], { ...options, noEmit: true }, host);

  test('there are examples', () => expect(snippets.length).toBeGreaterThan(0));

  [...sources.keys()].forEach((name, i) => {
    const { file, line, code, marks, stated } = snippets[i];
    test.concurrent(`${relative(project, file)}:${line}`, { timeout: 120_000 }, async ({ expect }) => {
      expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program, program.getSourceFile(name)), host)).toBe(
        '',
      );
      if (marks.includes('check-only')) return;
      expect(stated, 'an example states its output').not.toEqual([]);
      const script = ts.transpileModule(code, { compilerOptions: options }).outputText;
      const { stdout } = await promisify(execFile)(
        process.execPath,
        ['--input-type=module', '--eval', script],
        {
          cwd: project,
          env: { ...process.env, FORCE_COLOR: '0' },
          timeout: 60_000,
        },
      );
      expect(squeeze(stdout)).toBe(squeeze(stated.join(' ')));
    });
  });
}
