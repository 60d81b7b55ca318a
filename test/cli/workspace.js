import { spawnSync } from 'node:child_process';
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const checkout = fileURLToPath(new URL('../..', import.meta.url));

/** A folder outside the checkout that holds `files` until `atEnd`, and the built command run inside it. */
export function workspace(files = {}, atEnd = onTestFinished) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'sqlpl-test-')));
  atEnd(() => rmSync(root, { recursive: true, force: true }));
  const spawn = (command, args, options) => spawnSync(command, args, { cwd: root, encoding: 'utf8', ...options });
  const read = (path) => readFileSync(join(root, path), 'utf8');
  const write = (path, content) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), content);
  };
  for (const [path, content] of Object.entries(files)) write(path, content);
  const sqlplWith = (options, ...args) => spawn(process.execPath, [join(checkout, 'dist/cli.js'), ...args], options);
  return {
    root,
    read,
    write,
    spawn,
    sqlplWith,
    sqlpl: (...args) => sqlplWith({}, ...args),
    contents: (folder) =>
      Object.fromEntries(readdirSync(join(root, folder)).map((name) => [name, read(join(folder, name))])),
    /** Compiles TypeScript files as a demanding user would. */
    typeCheck: (...paths) =>
      spawn(process.execPath, [
        join(checkout, 'node_modules/typescript/bin/tsc'),
        ...['--strict', '--noUncheckedIndexedAccess', '--exactOptionalPropertyTypes', '--noEmit'],
        ...['--module', 'nodenext', '--target', 'es2022', ...paths],
      ]),
  };
}

/** A workspace that is an ES module project, with the built package and all of the checkout's own installed. */
export function projectWorkspace(files) {
  const project = workspace({ 'package.json': '{ "type": "module" }', ...files });
  const installed = (...path) => join(project.root, 'node_modules', ...path);
  // A link to the code would make Vitest and the bundlers treat the package as a part of the project.
  const types = join(checkout, 'dist', 'types');
  cpSync(join(checkout, 'dist'), installed('sqlpl/dist'), { recursive: true, filter: (path) => path !== types });
  cpSync(join(checkout, 'package.json'), installed('sqlpl/package.json'));
  symlinkSync(types, installed('sqlpl/dist/types'), 'junction');
  for (const name of readdirSync(join(checkout, 'node_modules')).filter((name) => !name.startsWith('.'))) {
    symlinkSync(join(checkout, 'node_modules', name), installed(name), 'junction');
  }
  return project;
}

export const DOUBLE_IT = `CREATE PROCEDURE doubleIt(IN n INT, OUT twice_n INT)
BEGIN
  SET twice_n = n * 2;
END;`;

/** Has one error, 42704, at 1:30. */
export const FAULTY = 'CREATE PROCEDURE broken(IN a no_such_type) BEGIN END;';

/** Has one warning: the subscript is above the maximum. */
export const DOUBTFUL = `CREATE TYPE pair AS INT ARRAY[2];
CREATE PROCEDURE third(OUT a pair) BEGIN SET a[3] = 1; END;`;
