// The labels of loops and blocks, and LEAVE and ITERATE.
import * as problems from '../../diagnostics/catalogue/statements.js';
import { abandon, fail } from '../../diagnostics/reporter.js';
import { didYouMean } from '../../diagnostics/suggest.js';
import type { Label, Statement } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Context } from '../context.js';
import { type Destination, isDoubtful, type Labels, type Scope } from '../scope.js';
import type { BodyContext } from './common.js';

export function* outwards({ labels }: Scope): Generator<Labels> {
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
  const label = { ...identifier };
  const { name, span } = label;
  if (name === outer.owner.routine?.name) reporter.report(span, problems.duplicateName('routine', name));
  if (enclosing(outer).some((other) => other.label.name === name))
    reporter.report(span, problems.duplicateName('label', name));
  return { label, scope: { ...outer, labels: { outer: outer.labels, enclosing: { label, kind } } } };
}

export function unknownLabel(
  { name, span }: Ast.Identifier,
  wanted: string,
  inReach: () => readonly Label[],
  { scope, reporter }: BodyContext,
): never {
  if (isDoubtful(scope, name)) abandon();
  const names = reporter.wantsSuggestions ? inReach().map((label) => label.name) : [];
  return fail(span, problems.unknownLabel(name, wanted, didYouMean(name, names)));
}

export function checkJump({ kind, target, span }: Ast.Jump, context: BodyContext): Statement {
  context.scope.owner.labels.named.add(target.name);
  const labels = enclosing(context.scope)
    .filter((destination) => kind === 'leave' || destination.kind === 'loop')
    .map(({ label }) => label);
  const label = labels.find(({ name }) => name === target.name);
  if (label) return { kind, label, span };
  return unknownLabel(target, kind === 'leave' ? 'enclosing loop or block' : 'enclosing loop', () => labels, context);
}
