// Builds the parser from compiler/syntax/grammar/ into compiler/syntax/generated/.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import peggy from 'peggy';
import { addGuards } from './grammar/guards.js';
import { compareKeywordCodes, readTokens, vocabulary } from './grammar/tokens.js';

const grammarFolder = new URL('../compiler/syntax/grammar/', import.meta.url);
const outputFolder = new URL('../compiler/syntax/generated/', import.meta.url);

const declarations = `import type * as Ast from '../ast/index.js';
import type { ParseContext } from '../context.js';

export const vocabulary: ReadonlyMap<string, number>;
export function parse(tokens: string, options: { startRule: 'Script'; context: ParseContext }): Ast.Statement[];
export function parse(tokens: string, options: { startRule: 'DynamicStatement'; context: ParseContext }): Ast.Statement;
`;

const plugin = {
  use({ passes }) {
    // Peggy would merge a choice of tokens into a regular expression, which is slower and hides them from messages.
    passes.transform = [readTokens, ...passes.transform.filter(({ name }) => name !== 'mergeCharacterClasses')];
  },
};

const sources = readdirSync(grammarFolder)
  .sort()
  .map((source) => ({ source, text: readFileSync(new URL(source, grammarFolder), 'utf8') }));

try {
  const { code, rules } = peggy.generate(sources, {
    output: 'ast',
    format: 'es',
    allowedStartRules: ['Script', 'DynamicStatement'],
    plugins: [plugin],
  });
  const table = `export const vocabulary = new Map(${JSON.stringify([...vocabulary])});\n`;
  mkdirSync(outputFolder, { recursive: true });
  writeFileSync(new URL('parser.js', outputFolder), addGuards(compareKeywordCodes(code.toString()), rules) + table);
  writeFileSync(new URL('parser.d.ts', outputFolder), declarations);
} catch (error) {
  if (!error.format) throw error;
  console.error(error.format(sources));
  process.exitCode = 1;
}
