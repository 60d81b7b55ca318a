import type * as Ast from '../ast/index.js';
import type { SourceFile } from '../source.js';
import type { Token } from '../tokens.js';

// The settings end with the comment, or at a further `--`, after which a reason may follow.
const DIRECTIVE = /(?:--|\/\*)[ \t]*sqlpl-([a-z-]+):((?:(?!--|\*\/).)*)/gi;

/** The comments such as `-- sqlpl-line: unused-variable=off`. */
export function findDirectives(file: SourceFile, tokens: readonly Token[]): Ast.Directive[] {
  const directives: Ast.Directive[] = [];
  let next = 0;
  for (const { 0: text, 1: reach = '', 2: settings = '', index: start } of file.text.matchAll(DIRECTIVE)) {
    while ((tokens[next]?.end ?? Number.POSITIVE_INFINITY) <= start) next++;
    const isInString = (tokens[next]?.start ?? start) < start;
    const span = { file, start, end: start + text.trimEnd().length };
    if (!isInString) directives.push({ reach: reach.toLowerCase(), settings, span });
  }
  return directives;
}
