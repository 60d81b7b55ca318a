// Runs the examples of the manual. What a fenced block must do follows from its language:
//
//   sql      builds, with the other blocks of its page and with the files under sql/ that any page shows
//   sh       each line succeeds
//   console  the command after `$` prints the lines below it
//   ts, js   the blocks of a page type-check and run as one module, where `expression; // => value` is an assertion
//
// A block that is named, by a comment in its first line or after its language, is written to that file instead.
// `fragment` after the language marks a block that cannot stand alone.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { transformSync } from 'esbuild';
import { compile } from 'sqlpl';
import { expect, test } from 'vitest';
import { checkout, projectWorkspace } from './cli/workspace.js';

const PAGES = ['README.md', ...readdirSync(join(checkout, 'docs')).map((name) => `docs/${name}`)];

/** The first is generated from runs of its examples, and the others show generated code and benchmarks. */
const NOT_RUN = ['docs/warnings.md', 'docs/architecture.md', 'docs/performance.md'];

const COMMANDS = { sqlpl: 'sqlpl/dist/cli.js', vitest: 'vitest/vitest.mjs' };

const FENCED = /^```(\w*) ?(.*)\n([\s\S]*?)^```$/gm;

const textOf = (page) => readFileSync(join(checkout, page), 'utf8');

const blocksOf = (page) =>
  Array.from(textOf(page).matchAll(FENCED), ([, language, label, text]) => ({
    language: language === 'js' ? 'ts' : language,
    name: label || /^(?:--|\/\/) (\S+\.\w+)\n/.exec(text)?.[1],
    text,
  })).filter(({ name }) => name !== 'fragment');

const unnamed = (blocks, wanted) =>
  blocks.flatMap(({ language, name, text }) => (language === wanted && !name ? text : []));

const namedFiles = (blocks) => Object.fromEntries(blocks.flatMap(({ name, text }) => (name ? [[name, text]] : [])));

const sharedFiles = namedFiles(PAGES.flatMap(blocksOf).filter(({ name }) => name?.startsWith('sql/')));

/** The program fails unless each of its assertions was reached. */
function withAssertions(program) {
  const claim = /^ *(?:console\.log(?=\())?(.+); \/\/ => (.+)$/gm;
  return `import { deepStrictEqual } from 'node:assert';
    let reached = 0;
    ${program.replace(claim, 'deepStrictEqual($1, $2); reached++;')}
    deepStrictEqual(reached, ${program.split('// =>').length - 1});`;
}

function shell(project, line) {
  const command = line.replace(/^(?:npx )?(\w+)/, (_, name) => `"${process.execPath}" node_modules/${COMMANDS[name]}`);
  const env = { ...process.env, NO_COLOR: '1' };
  return project.spawn(command.replace(/ +# .*/, ''), [], { shell: true, env });
}

const expectSuccess = ({ status, stdout, stderr }) => expect(status, stdout + stderr).toBe(0);

/** `sqlpl build sql --out generated`, without starting the compiler anew for each page. */
async function build(project, files, declarations) {
  const sources = Object.entries(files).flatMap(([path, content]) =>
    path.startsWith('sql/') ? { path, content } : [],
  );
  const built = await compile(sources, { declarations });
  expect(built.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  for (const { path, text } of built.files) project.write(`generated/${path}`, text);
}

const withoutTimes = (output) => output.replace(/[\d.]+ ms/g, 'ms').trim();

const hasExamples = (page) => blocksOf(page).some(({ language }) => ['sql', 'sh', 'console', 'ts'].includes(language));

test.each(PAGES.filter((page) => !NOT_RUN.includes(page) && hasExamples(page)))('the examples of %s', async (page) => {
  const blocks = blocksOf(page);
  const [sql, program] = ['sql', 'ts'].map((language) => unnamed(blocks, language).join('\n'));
  const files = { ...sharedFiles, ...namedFiles(blocks), 'sql/page.sql': sql, 'page.ts': program };
  const project = projectWorkspace(files);
  const hasTypeScript = blocks.some(({ language }) => language === 'ts');

  const lines = unnamed(blocks, 'sh').join('').split('\n').filter(Boolean);
  if (!lines.some((line) => line.includes('--out generated'))) await build(project, files, hasTypeScript);
  for (const line of lines) expectSuccess(shell(project, line));
  for (const session of unnamed(blocks, 'console')) {
    const [, line, expected] = /^\$ (.*)\n([\s\S]*)/.exec(session);
    const { stdout, stderr } = shell(project, line);
    expect(withoutTimes(stderr + stdout)).toBe(withoutTimes(expected));
  }
  if (!hasTypeScript) return;

  const sources = Object.keys(files).filter((name) => name.endsWith('.ts'));
  expectSuccess(project.typeCheck('--skipLibCheck', '--module', 'preserve', ...sources));
  project.write('page.js', transformSync(withAssertions(program), { loader: 'ts' }).code);
  expectSuccess(project.spawn(process.execPath, ['page.js']));
});

test('the generated pages are up to date', () => {
  expectSuccess(spawnSync(process.execPath, [join(checkout, 'scripts/docs.js'), '--check'], { encoding: 'utf8' }));
});

const proseOf = (page) => textOf(page).replace(FENCED, '');

const anchorsOf = (page) =>
  proseOf(page)
    .match(/(?<=^#+ ).*/gm)
    .map((title) =>
      title
        .toLowerCase()
        .replaceAll(' ', '-')
        .replace(/[^\w-]/g, ''),
    );

const linksOf = (page) =>
  Array.from(proseOf(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g), ([, path, anchor]) => ({
    target: path ? posix.join(posix.dirname(page), path) : page,
    anchor,
  }));

test('every link leads somewhere', () => {
  const isBroken = ({ target, anchor }) =>
    !existsSync(join(checkout, target)) || (anchor !== '' && !anchorsOf(target).includes(anchor));
  expect(PAGES.flatMap((page) => linksOf(page).map((link) => ({ page, ...link }))).filter(isBroken)).toEqual([]);
});

test('the README leads to every page', () => {
  expect(['README.md', ...linksOf('README.md').map(({ target }) => target)]).toEqual(expect.arrayContaining(PAGES));
});
