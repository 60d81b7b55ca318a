// Builds the parser from compiler/syntax/grammar/ into compiler/syntax/generated/.
//
// Peggy parses strings, and the lexer makes tokens. So the parser is given one character for each token, and each
// literal of the grammar becomes the characters of its tokens: matching a keyword is then one comparison.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import peggy from 'peggy';

const grammarFolder = new URL('../compiler/syntax/grammar/', import.meta.url);
const outputFolder = new URL('../compiler/syntax/generated/', import.meta.url);
const FIRST_KEYWORD = 0x100;

const vocabulary = new Map();
const nextCode = { keyword: FIRST_KEYWORD, other: 1 };

function characterOf(token) {
  if (!vocabulary.has(token)) vocabulary.set(token, nextCode[/^[A-Z]/.test(token) ? 'keyword' : 'other']++);
  return String.fromCharCode(vocabulary.get(token));
}

function tokenLiteral(literal) {
  const { value, location } = literal;
  if (value === '') return literal;
  if (value === '<keyword>') {
    const parts = [[String.fromCharCode(FIRST_KEYWORD), '\u0fff']];
    return { type: 'class', parts, inverted: false, ignoreCase: false, location };
  }
  const elements = value.split(' ').map((token) => ({ ...literal, value: characterOf(token) }));
  if (elements.length === 1) return elements[0];
  return { type: 'group', expression: { type: 'sequence', elements, location }, location };
}

/** The syntax tree leaves out what is absent, where Peggy would give null. */
function undefinedIfAbsent({ expression, location }) {
  const nothing = { type: 'literal', value: '', ignoreCase: false, location };
  const absent = { type: 'action', expression: nothing, code: 'return undefined;', codeLocation: location, location };
  return { type: 'group', expression: { type: 'choice', alternatives: [expression, absent], location }, location };
}

function rewrite(node) {
  for (const key of ['expression', 'delimiter']) if (node[key]) node[key] = rewrite(node[key]);
  for (const key of ['rules', 'alternatives', 'elements']) if (node[key]) node[key] = node[key].map(rewrite);
  if (node.type === 'literal') return tokenLiteral(node);
  return node.type === 'optional' ? undefinedIfAbsent(node) : node;
}

const readTokens = {
  use({ passes }) {
    // Peggy would merge a choice of tokens into a regular expression, which is slower and hides them from messages.
    passes.transform = [rewrite, ...passes.transform.filter(({ name }) => name !== 'mergeCharacterClasses')];
  },
};

const sources = readdirSync(grammarFolder)
  .sort()
  .map((source) => ({ source, text: readFileSync(new URL(source, grammarFolder), 'utf8') }));

const declarations = `import type * as Ast from '../ast/index.js';
import type { ParseContext } from '../context.js';

export const vocabulary: ReadonlyMap<string, number>;
export function parse(tokens: string, options: { startRule: 'Script'; context: ParseContext }): Ast.Statement[];
export function parse(tokens: string, options: { startRule: 'DynamicStatement'; context: ParseContext }): Ast.Statement;
`;

try {
  const parser = peggy.generate(sources, {
    output: 'source',
    format: 'es',
    allowedStartRules: ['Script', 'DynamicStatement'],
    plugins: [readTokens],
  });
  const table = `export const vocabulary = new Map(${JSON.stringify([...vocabulary])});\n`;
  mkdirSync(outputFolder, { recursive: true });
  writeFileSync(new URL('parser.js', outputFolder), `${parser}\n${table}`);
  writeFileSync(new URL('parser.d.ts', outputFolder), declarations);
} catch (error) {
  if (!error.format) throw error;
  console.error(error.format(sources));
  process.exitCode = 1;
}
