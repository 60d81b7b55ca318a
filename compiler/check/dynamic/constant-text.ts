// Works out the text of dynamic SQL where it is made of constants, and where each of its characters was written.
import { joinedOperands } from '../../catalog/created-by-text.js';
import type * as Ast from '../../syntax/ast/index.js';
import { type Span, textOf } from '../../syntax/source.js';

/** The string constants that are joined, in order. */
export type ConstantText = readonly Ast.StringLiteral[];

/** What variables are known to hold, by name. */
type Known = Map<string, ConstantText | undefined>;

const plainName = (node: Ast.Expression): string | undefined =>
  node.kind === 'name' && node.parts.length === 1 ? node.parts[0]?.name : undefined;

function constantOf(node: Ast.Expression, known: Known): ConstantText | undefined {
  const parts = joinedOperands(node).map((operand) =>
    operand.kind === 'string' ? [operand] : known.get(plainName(operand) ?? ''),
  );
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}

function learn(node: Ast.Statement, known: Known): void {
  const [only, ...others] = node.kind === 'set' ? node.assignments : [];
  const [target, ...more] = only?.targets ?? [];
  const name = target && others.length + more.length === 0 ? plainName(target) : undefined;
  if (only && name !== undefined) known.set(name, constantOf(only.value, known));
  else if (node.kind !== 'prepare') known.clear();
}

/** The constant texts that a list of statements prepares or executes. `declarations` come just before it. */
export function constantTexts(
  nodes: readonly Ast.Statement[],
  declarations: readonly Ast.Declaration[],
): ConstantText[] {
  if (!nodes.some(({ kind }) => kind === 'prepare' || kind === 'executeImmediate')) return [];
  const known: Known = new Map();
  for (const node of declarations) {
    if (node.kind !== 'declareVariables' || !node.initial) continue;
    for (const { name } of node.names) known.set(name, constantOf(node.initial, known));
  }
  return nodes.flatMap((node) => {
    // A GOTO may arrive with other values.
    if (node.label) known.clear();
    const text = node.kind === 'prepare' || node.kind === 'executeImmediate' ? constantOf(node.text, known) : undefined;
    learn(node, known);
    return text ? [text] : [];
  });
}

/** Where the characters from `start` to `end` of a constant's value stand in the source. */
function spanWithin({ value, span }: Ast.StringLiteral, start: number, end: number): Span {
  const written = (length: number): number => value.slice(0, length).replaceAll("'", "''").length;
  const opening = span.end - written(value.length) - 1;
  const isPlain = textOf({ ...span, start: opening - 1 }) === `'${value.replaceAll("'", "''")}'`;
  return isPlain ? { ...span, start: opening + written(start), end: opening + written(end) } : span;
}

/** The place in the source of a span of the joined text, as far as it lies in one constant. */
export function sourceSpan(text: ConstantText, { start, end }: Span): Span | undefined {
  let passed = 0;
  for (const literal of text) {
    const { length } = literal.value;
    if (start < passed + length || literal === text.at(-1)) return spanWithin(literal, start - passed, end - passed);
    passed += length;
  }
  return undefined;
}
