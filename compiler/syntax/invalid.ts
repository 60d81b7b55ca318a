import type * as Ast from './ast/index.js';
import type { Range, TokenReader } from './token-reader.js';
import { type Token, typeAt, wordSet } from './tokens.js';

const creatable = new Map<string, Ast.ObjectKind>([
  ['PROCEDURE', 'procedure'],
  ['FUNCTION', 'function'],
  ['TRIGGER', 'trigger'],
  ['TABLE', 'table'],
  ['VIEW', 'view'],
  ['ALIAS', 'alias'],
  ['SYNONYM', 'alias'],
  ['TYPE', 'type'],
  ['VARIABLE', 'variable'],
  ['SEQUENCE', 'sequence'],
  ['MODULE', 'module'],
  ['CONDITION', 'condition'],
]);
const modifiers = wordSet('OR REPLACE GLOBAL TEMPORARY DISTINCT RECURSIVE PUBLIC');

/** Keeps what can be learnt from a faulty statement, so that the rest of the program gets no follow-on errors. */
export function invalidStatement(reader: TokenReader, range: Range): Ast.Statement {
  const { tokens } = reader;
  const span = reader.span(range);
  const mentions = new Set<string>();
  for (let position = range.start; position < range.end; position++) {
    if (tokens[position]?.isWord) mentions.add(typeAt(tokens, position));
    else if (typeAt(tokens, position) === '<quoted>') mentions.add(reader.name(position).name);
  }
  const invalid: Ast.Invalid = { kind: 'invalid', mentions, span };

  const verb = reader.words({ start: range.start, end: range.start + 2 });
  if (verb.startsWith('CREATE ') || verb === 'DECLARE GLOBAL')
    return { ...invalid, creates: created(reader, range.start) };
  const module = verb === 'ALTER MODULE' ? namePositions(tokens, range.start + 2) : [];
  const action = (module.at(-1) ?? Number.NaN) + 1;
  if (!/^(?:ADD|PUBLISH)$/.test(typeAt(tokens, action))) return invalid;
  const kind = typeAt(tokens, action) === 'ADD' ? 'add' : 'publish';
  const member = { ...invalid, creates: created(reader, action) };
  return { kind: 'alterModule', name: nameAt(reader, module), action: { kind, member, span }, span };
}

function created(reader: TokenReader, verb: number): Ast.Invalid['creates'] {
  const object = createdObject(reader.tokens, verb);
  return object && { objectKind: object.objectKind, name: nameAt(reader, object.positions) };
}

function nameAt(reader: TokenReader, positions: readonly number[]): Ast.QualifiedName {
  const span = reader.span({ start: positions[0] ?? 0, end: (positions.at(-1) ?? 0) + 1 });
  return { parts: positions.map((position) => reader.name(position)), span };
}

/** The positions of the parts of the name that starts at a position. */
function namePositions(tokens: readonly Token[], start: number): number[] {
  const positions: number[] = [];
  for (let position = start; tokens[position]?.isWord || typeAt(tokens, position) === '<quoted>'; position += 2) {
    positions.push(position);
    if (!/^[./]$/.test(typeAt(tokens, position + 1))) break;
  }
  return positions;
}

/** What the words after CREATE, or after a module's ADD, name. */
function createdObject(
  tokens: readonly Token[],
  verb: number,
): { objectKind: Ast.ObjectKind; positions: number[] } | undefined {
  let position = verb + 1;
  while (modifiers.has(typeAt(tokens, position))) position++;
  const objectKind = creatable.get(typeAt(tokens, position));
  const positions = namePositions(tokens, position + (typeAt(tokens, position + 1) === 'IF' ? 4 : 1));
  return objectKind && positions.length > 0 ? { objectKind, positions } : undefined;
}
