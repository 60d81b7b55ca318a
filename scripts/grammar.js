// Builds the parser from compiler/syntax/grammar/ into compiler/syntax/generated/.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import peggy from 'peggy';
import { writeParser } from './grammar/parser.js';
import { readTokens } from './grammar/tokens.js';

const grammarFolder = new URL('../compiler/syntax/grammar/', import.meta.url);
const outputFolder = new URL('../compiler/syntax/generated/', import.meta.url);

const declarations = `import type * as Ast from '../ast/index.js';
import type { ParseContext } from '../context.js';

export const vocabulary: ReadonlyMap<string, number>;
export function parse(rule: 'Script', codes: Uint16Array, context: ParseContext): Ast.Statement[];
export function parse(rule: 'DynamicStatement', codes: Uint16Array, context: ParseContext): Ast.Statement;
`;

// Peggy reads and checks the grammar. The parser that it would write reads characters, and is twice as large and slow.
const plugin = {
  use({ passes }) {
    passes.transform = passes.transform.filter(({ name }) => name !== 'mergeCharacterClasses');
    passes.generate = [readTokens];
  },
};

const sources = readdirSync(grammarFolder)
  .sort()
  .map((source) => ({ source, text: readFileSync(new URL(source, grammarFolder), 'utf8') }));

try {
  const allowedStartRules = ['Script', 'DynamicStatement'];
  const grammar = peggy.generate(sources, { output: 'ast', allowedStartRules, plugins: [plugin] });
  mkdirSync(outputFolder, { recursive: true });
  writeFileSync(new URL('parser.js', outputFolder), writeParser(grammar, allowedStartRules));
  writeFileSync(new URL('parser.d.ts', outputFolder), declarations);
} catch (error) {
  if (!error.format) throw error;
  console.error(error.format(sources));
  process.exitCode = 1;
}
