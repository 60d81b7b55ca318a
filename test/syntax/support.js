import { Reporter } from '../../compiler/diagnostics/reporter.js';
import { parseSources } from '../../compiler/syntax/index.js';

/** The statements and diagnostics of one script. */
export function parse(content, { dialect = 'i', ...options } = {}) {
  const reporter = new Reporter(dialect);
  const [{ statements }] = parseSources([{ path: 'test.sql', content }], options, reporter);
  return { statements, diagnostics: reporter.diagnostics };
}

export const inBody = (statements) => `CREATE PROCEDURE p()\nBEGIN\n${statements}\nEND`;

/** A tree without its places, to compare two spellings of one program. */
export const shapeOf = (tree) =>
  JSON.parse(
    JSON.stringify(tree, (key, value) => {
      if (key === 'span' || key === 'spelling') return undefined;
      return typeof value === 'bigint' ? String(value) : value;
    }),
  );

export const lines = (text) =>
  text
    .split('\n')
    .map((line) => line.trim())
    .filter(Boolean);
