// GOTO reaches any label of its block or of an enclosing one, except within a nested block, FOR loop or handler.

import type { Label, Statement } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import { textOf } from '../../syntax/source.js';
import { withScope } from '../context.js';
import type { StatementList } from '../scope.js';
import { type BodyContext, declare, unsupportedStatement } from './common.js';
import { flattenAround } from './flatten.js';
import { outwards, unknownLabel } from './jumps.js';

/** The statements inside this one that a GOTO beside it can reach. */
function reachableIn(node: Ast.Statement): readonly Ast.Statement[] {
  if (node.kind === 'if' || node.kind === 'caseStatement') {
    return [...node.branches.flatMap(({ body }) => body), ...(node.otherwise ?? [])];
  }
  return node.kind === 'while' || node.kind === 'loop' || node.kind === 'repeat' ? node.body : [];
}

function statementsIn(node: Ast.Statement): readonly Ast.Statement[] {
  if (node.kind !== 'block') return node.kind === 'for' ? node.body : reachableIn(node);
  return [
    ...node.declarations.flatMap((declaration) => (declaration.kind === 'declareHandler' ? declaration.body : [])),
    ...node.body,
  ];
}

/** Adds the names that the GOTOs of a body give, since one may come after its label. */
export function collectGotoTargets(node: Ast.Statement, names: Set<string>): void {
  if (node.kind === 'goto') names.add(node.target.name);
  for (const inner of statementsIn(node)) collectGotoTargets(inner, names);
}

const labelsIn = (nodes: readonly Ast.Statement[]): Label[] =>
  nodes.flatMap((node) => [...(node.label ? [node.label] : []), ...labelsIn(reachableIn(node))]);

function reachableFrom(list: StatementList): ReadonlyMap<string, Label> {
  list.reachable ??= new Map(labelsIn(list.nodes).map((label) => [label.name, label]));
  return list.reachable;
}

/** The label of a block, or one that is repeated after END, is of use to the reader. */
const isTitle = (label: Label, { kind, span }: Ast.Statement): boolean =>
  kind === 'block' || textOf({ ...span, start: span.end - label.name.length }).toUpperCase() === label.name;

/** Checks a list of statements, and puts a landing before each one that a GOTO names. */
export function withLandings(
  nodes: readonly Ast.Statement[],
  context: BodyContext,
  check: (node: Ast.Statement, context: BodyContext) => Statement[],
): Statement[] {
  const { scope } = context;
  const own = new Map<string, Label>();
  for (const { label } of nodes) if (label) declare(own, 'label', label, label, context);
  const entered = new Set<Label>();
  const inner = withScope(context, { ...scope, labels: { outer: scope.labels, list: { nodes, own, entered } } });

  const statements = nodes.flatMap((node): Statement[] => {
    const { label } = node;
    const checked = check(node, inner);
    if (label && !isTitle(label, node)) scope.owner.labels.declared.push(label);
    if (!label || !scope.owner.gotoTargets.has(label.name)) return checked;
    return [{ kind: 'landing', label, span: label.span }, ...checked];
  });
  return entered.size === 0 ? statements : flattenAround(entered, statements);
}

export function checkGoto({ target, span }: Ast.Jump, context: BodyContext): Statement {
  context.scope.owner.labels.named.add(target.name);
  const levels = [...outwards(context.scope)];
  const handler = levels.findIndex(({ startsHandler }) => startsHandler);
  const lists = (handler < 0 ? levels : levels.slice(0, handler)).flatMap(({ list }) => list ?? []);
  for (const { own } of lists) {
    const label = own.get(target.name);
    if (label) return { kind: 'goto', label, span };
  }
  for (const list of lists) {
    const label = reachableFrom(list).get(target.name);
    if (!label) continue;
    list.entered.add(label);
    return { kind: 'goto', label, span };
  }
  if (context.scope.seesInclude) return unsupportedStatement(span, 'A GOTO into included text');
  const wanted = handler < 0 ? 'statement within reach' : 'statement of this handler';
  return unknownLabel(target, wanted, () => lists.flatMap((list) => [...reachableFrom(list).values()]), context);
}
