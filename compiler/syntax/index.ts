import type { Reporter } from '../diagnostics/reporter.js';
import type * as Ast from './ast/index.js';
import { ParseContext } from './context.js';
import { parse } from './generated/parser.js';
import { encode } from './keywords.js';
import { tokenize } from './lexer.js';
import { readSource, type Source, type SyntaxOptions } from './read.js';
import type { SourceFile } from './source.js';
import { blankSequenceNumbers } from './text/sequence-numbers.js';
import { detectTerminator } from './text/terminators.js';

export type { Source, SyntaxOptions };

/** Reads a script. Each fault is reported, and leaves an `invalid` node in place of the statement that has it. */
export function parseSource(source: Source, options: SyntaxOptions, reporter: Reporter): Ast.Script {
  const file = readSource(source, options, reporter);
  const text = blankSequenceNumbers(file.text);
  const tokens = tokenize(text, options.terminator || detectTerminator(text));
  if (tokens.length === 0) return { file, statements: [] };
  const context = new ParseContext(file, tokens, reporter);
  return { file, statements: parse(encode(tokens), { startRule: 'Script', context }) };
}

/** Reads the text of one dynamic statement. */
export function parseStatement(file: SourceFile, reporter: Reporter): Ast.Statement {
  const tokens = tokenize(file.text);
  const context = new ParseContext(file, tokens, reporter);
  return parse(encode(tokens), { startRule: 'DynamicStatement', context });
}
