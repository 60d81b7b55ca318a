// Follows the text of string parameters through variables, in any order of statements, into dynamic SQL.

import { sqlInjection } from '../diagnostics/catalogue/pitfalls.js';
import type { Assignment, Expression, RuntimeName, Statement, Variable } from '../ir/index.js';
import { sourceOf } from '../ir/types.js';
import { append } from '../lists.js';
import { lineOf, type Span } from '../syntax/source.js';
import { isJoin } from '../values/strings/concatenate.js';
import type { Outline, Step } from './outline.js';

/** A text, and the place that gives it to a variable or runs it. */
interface Use {
  readonly value: Expression;
  readonly span: Span;
}

/** What a routine may do to a text to make it harmless. */
const QUOTING = new Set<RuntimeName>([
  'replaceText',
  'translateText',
  'quoteLiteral',
  'regexpLike',
  'regexpCount',
  'regexpPosition',
  'regexpSubstring',
  'regexpReplace',
  'hexOfBytes',
  'encodeText',
  'encodeBase64',
  'encodeUrl',
]);

function sqlTextOf(node: Statement): Expression | undefined {
  if (node.kind === 'prepare') return node.text;
  return node.kind === 'execute' && node.surroundings ? node.source : undefined;
}

/** The operands whose characters can be part of the node's text as they are. */
function sourcesOf(node: Expression): readonly Expression[] {
  switch (node.kind) {
    case 'apply':
      if (node.operation.runtime === 'replaceText') return node.operands.slice(2);
      return QUOTING.has(node.operation.runtime) ? [] : node.operands;
    case 'retype':
      return [node.operand];
    case 'coalesce':
      return node.operands;
    case 'case':
      return [...node.branches.map(({ result }) => result), node.otherwise];
    case 'let':
      return [node.body];
    default:
      return [];
  }
}

const isText = ({ type }: Expression): boolean => sourceOf(type).kind === 'string';

/** A parameter that replaces a placeholder is as good as concatenated. */
const combines = (node: Expression): boolean =>
  node.kind === 'apply' && (isJoin(node.operation) || node.operation.runtime === 'replaceText');

function assignmentsOf({ blocks, steps }: Outline): Map<Variable, Use[]> {
  const uses = new Map<Variable, Use[]>();
  const add = (variable: Variable, use: Use): void => append(uses, variable, use);
  for (const { variable, value } of blocks.flatMap(({ declarations }) => declarations))
    add(variable, { value, span: variable.span });
  for (const { node } of steps) {
    const assignments: readonly Assignment[] = 'assignments' in node ? node.assignments : [];
    for (const { target, value } of assignments)
      if (target.kind === 'variable') add(target.variable, { value, span: node.span });
  }
  return uses;
}

/** Finds the variables that are put together with other text on their way into a use, each only once. */
function tracer(assignments: ReadonlyMap<Variable, readonly Use[]>): (use: Use) => [Variable, Span][] {
  const [seenWhole, seenAsPart] = [new Set<Variable>(), new Set<Variable>()];
  return (start) => {
    const parts: [Variable, Span][] = [];
    const pending: (Use & { readonly joinedAt?: Span | undefined })[] = [start];
    for (const { value, span, joinedAt: earlier } of pending) {
      const joinedAt = combines(value) ? span : earlier;
      pending.push(
        ...sourcesOf(value)
          .filter(isText)
          .map((source) => ({ value: source, span, joinedAt })),
      );
      const seen = joinedAt ? seenAsPart : seenWhole;
      if (value.kind !== 'variable' || seen.has(value.variable)) continue;
      seen.add(value.variable);
      for (const use of assignments.get(value.variable) ?? []) pending.push({ ...use, joinedAt });
      if (joinedAt) parts.push([value.variable, joinedAt]);
    }
    return parts;
  };
}

const quotes = (node: Expression): boolean =>
  node.kind === 'invoke' || (node.kind === 'apply' && QUOTING.has(node.operation.runtime));

/** EXECUTE counts the variables of USING as set, since a CALL may set them, but most statements only read them. */
const keepsText = ({ node, expressions }: Step): boolean =>
  node.kind === 'execute' ? !node.hasInto : node.kind === 'assign' && !expressions.some(quotes);

/** Whether the variable is a parameter that can still hold the caller's text. */
const isRawInput = (variable: Variable, { writers }: Outline): boolean =>
  'mode' in variable && variable.mode !== 'out' && (writers.get(variable) ?? []).every(keepsText);

export function lintInjection(outline: Outline): void {
  let trace: ReturnType<typeof tracer> | undefined;
  for (const { node } of outline.steps) {
    const value = sqlTextOf(node);
    if (!value) continue;
    trace ??= tracer(assignmentsOf(outline));
    const [first, ...others] = trace({ value, span: node.span })
      .filter(([variable]) => isRawInput(variable, outline))
      .sort(([, a], [, b]) => a.start - b.start);
    if (first) outline.reporter.report(first[1], sqlInjection(first[0].name, others.length, lineOf(node.span)));
  }
}
