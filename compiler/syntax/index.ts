import type { Reporter } from '../diagnostics/reporter.js';
import type * as Ast from './ast/index.js';
import { ParseContext } from './context.js';
import { ddsStatements, isDds, readDds } from './dds/index.js';
import { parse } from './generated/parser.js';
import { encode } from './keywords.js';
import { tokenize } from './lexer.js';
import { readSource, type Source, type SyntaxOptions } from './read.js';
import type { SourceFile } from './source.js';
import { findDirectives } from './text/directives.js';
import { detectTerminator } from './text/terminators.js';

export type { Source, SyntaxOptions };

/** Reads scripts and DDS sources. Each fault is reported, and leaves an `invalid` node in place of its statement. */
export function parseSources(sources: readonly Source[], options: SyntaxOptions, reporter: Reporter): Ast.Script[] {
  const files = sources.map((source) => readSource(source, options, reporter));
  const descriptions = new Map(files.filter(({ path }) => isDds(path)).map((file) => [file, readDds(file)]));
  const byName = new Map([...descriptions.values()].map((description) => [description.name.name, description]));
  return files.map((file, position) => {
    const description = descriptions.get(file);
    return description
      ? { file, statements: ddsStatements(description, byName, reporter) }
      : { ...parseScript(file, options, reporter), continues: sources[position]?.continues };
  });
}

function parseScript(file: SourceFile, { terminator }: SyntaxOptions, reporter: Reporter): Ast.Script {
  const tokens = tokenize(file.text, terminator || detectTerminator(file.text));
  const context = new ParseContext(file, tokens, reporter);
  const statements = tokens.length === 0 ? [] : parse('Script', encode(tokens), context);
  return { file, statements, directives: findDirectives(file, tokens), unbuildable: context.unbuildable };
}

/** Reads the text of one dynamic statement. */
export function parseStatement(file: SourceFile, reporter: Reporter): Ast.Statement {
  const tokens = tokenize(file.text);
  const context = new ParseContext(file, tokens, reporter);
  const statement = parse('DynamicStatement', encode(tokens), context);
  const [obstacle] = context.unbuildable;
  return obstacle && statement.kind !== 'invalid' ? { kind: 'unsupported', ...obstacle } : statement;
}
