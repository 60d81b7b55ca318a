// Labels, and LEAVE, ITERATE and GOTO.
import * as problems from '../../diagnostics/catalogue/statements.js';
import { abandon, fail } from '../../diagnostics/reporter.js';
import { didYouMean } from '../../diagnostics/suggest.js';
import type { Label, Statement } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Context } from '../context.js';
import { type Destination, isDoubtful, type Labels, type Scope } from '../scope.js';
import { type BodyContext, declare, unsupportedStatement } from './common.js';

const newLabel = ({ name, spelling, span }: Ast.Identifier): Label => ({ name, spelling, span });

function* outwards({ labels }: Scope): Generator<Labels> {
  for (let current = labels; current; current = current.outer) yield current;
}

const enclosing = (scope: Scope): Destination[] => [...outwards(scope)].flatMap((labels) => labels.enclosing ?? []);

/** The scope for what is inside a loop or block, from which LEAVE can name its label. */
export function enterLabelled(
  identifier: Ast.Identifier | undefined,
  kind: Destination['kind'],
  outer: Scope,
  { reporter }: Context,
): { label: Label | undefined; scope: Scope } {
  if (!identifier) return { label: undefined, scope: outer };
  const label = newLabel(identifier);
  if (enclosing(outer).some((other) => other.label.name === label.name)) {
    reporter.report(label.span, problems.duplicateName('label', label.name));
  }
  return { label, scope: { ...outer, labels: { outer: outer.labels, enclosing: { label, kind } } } };
}

/** Checks a list of statements, and puts a landing before each one that a GOTO names. */
export function withLandings(
  nodes: readonly Ast.Statement[],
  context: BodyContext,
  check: (node: Ast.Statement, context: BodyContext) => Statement[],
): Statement[] {
  const all = new Map<string, Label>();
  for (const { label } of nodes) if (label) declare(all, 'label', label, newLabel(label), context);
  const used = new Set<Label>();
  const labels = { outer: context.scope.labels, landings: { all, used, nodes } };
  const inner = { ...context, scope: { ...context.scope, labels } };

  const checked = nodes.map((node) => check(node, inner));
  return checked.flatMap((statements, position) => {
    const label = all.get(nodes[position]?.label?.name ?? '');
    return label && used.has(label) ? [{ kind: 'landing', label, span: label.span }, ...statements] : statements;
  });
}

/** The statements that are nested in this one and belong to the same block. */
function nestedIn(node: Ast.Statement): readonly Ast.Statement[] {
  if (node.kind === 'if' || node.kind === 'caseStatement') {
    return [...node.branches.flatMap(({ body }) => body), ...(node.otherwise ?? [])];
  }
  return node.kind === 'while' || node.kind === 'loop' || node.kind === 'repeat' ? node.body : [];
}

const labelsIn = (nodes: readonly Ast.Statement[]): string[] =>
  nodes.flatMap((node) => [...(node.label ? [node.label.name] : []), ...labelsIn(nestedIn(node))]);

function unknownLabel(
  { name, span }: Ast.Identifier,
  wanted: string,
  candidates: readonly string[],
  scope: Scope,
): never {
  if (isDoubtful(scope, name)) abandon();
  return fail(span, problems.unknownLabel(name, wanted, didYouMean(name, candidates)));
}

function checkGoto({ target, span }: Ast.Jump, scope: Scope): Statement {
  const lists = [...outwards(scope)].flatMap(({ landings }) => landings ?? []);
  for (const { all, used } of lists) {
    const label = all.get(target.name);
    if (!label) continue;
    used.add(label);
    return { kind: 'goto', label, span };
  }
  const inReach = lists.flatMap(({ nodes }) => labelsIn(nodes));
  if (inReach.includes(target.name)) return unsupportedStatement(span, 'GOTO into a branch or a loop');
  return unknownLabel(target, 'statement within reach', inReach, scope);
}

export function checkJump(node: Ast.Jump, { scope }: BodyContext): Statement {
  const { kind, target, span } = node;
  if (kind === 'goto') return checkGoto(node, scope);
  const labels = enclosing(scope)
    .filter((destination) => kind === 'leave' || destination.kind === 'loop')
    .map(({ label }) => label);
  const label = labels.find(({ name }) => name === target.name);
  if (label) return { kind, label, span };
  return unknownLabel(
    target,
    kind === 'leave' ? 'enclosing loop or block' : 'enclosing loop',
    labels.map(({ name }) => name),
    scope,
  );
}
