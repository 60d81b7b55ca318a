import type { Expression } from './expressions.js';
import type { Relation } from './relations.js';
import { type Rewriter, rewriteExpression, rewriteStatement, rewriteTarget } from './rewrite.js';
import { rewriteRelation } from './rewrite-relation.js';
import type { Statement, Target } from './statements.js';

/** Each method is called before the node's children are visited, and may return false to skip them. */
export interface Visitor {
  expression?(node: Expression): unknown;
  relation?(node: Relation): unknown;
  target?(node: Target): unknown;
  statement?(node: Statement): unknown;
}

/** Chooses the piece of IR to look at, as in `(walk) => walk.expression(node)`. */
export type Visit = (walk: Rewriter) => unknown;

/** The commonest nodes are not rebuilt just to be walked. */
function visitOperands(node: Expression, walk: Rewriter): void {
  switch (node.kind) {
    case 'literal':
    case 'variable':
    case 'column':
      return;
    case 'apply':
    case 'and':
    case 'or':
    case 'coalesce':
      for (const operand of node.operands) walk.expression(operand);
      return;
    case 'arithmetic':
    case 'comparison':
      walk.expression(node.left);
      walk.expression(node.right);
      return;
    case 'rescale':
    case 'retype':
    case 'not':
    case 'is-null':
      walk.expression(node.operand);
      return;
    default:
      rewriteExpression(node, walk);
  }
}

function visitInputs(node: Relation, walk: Rewriter): void {
  if (node.kind === 'filter') {
    walk.relation(node.input);
    walk.expression(node.condition);
  } else if (node.kind === 'project') {
    walk.relation(node.input);
    for (const { value } of node.bindings) walk.expression(value);
  } else if (node.kind === 'join' && !node.keys) {
    walk.relation(node.left);
    walk.relation(node.right);
    if (node.condition) walk.expression(node.condition);
  } else if (node.kind !== 'table' || node.at) rewriteRelation(node, walk);
}

/** Use as `walker(visitor).statement(node)`. */
export function walker({ expression, relation, target, statement }: Visitor): Rewriter {
  const walk: Rewriter = {
    expression(node): Expression {
      if (expression?.(node) !== false) visitOperands(node, walk);
      return node;
    },
    relation(node): Relation {
      if (relation?.(node) !== false) visitInputs(node, walk);
      return node;
    },
    target(node): Target {
      if (target?.(node) !== false) rewriteTarget(node, walk);
      return node;
    },
    statement(node): Statement {
      if (statement?.(node) !== false) rewriteStatement(node, walk);
      return node;
    },
  };
  return walk;
}

export function walkStatements(statements: readonly Statement[], visitor: Visitor): void {
  const walk = walker(visitor);
  for (const statement of statements) walk.statement(statement);
}

export interface NodeTests {
  expression?(node: Expression): boolean;
  relation?(node: Relation): boolean;
  target?(node: Target): boolean;
  statement?(node: Statement): boolean;
}

/** Whether any node, at any depth, passes the test for its kind. */
export function someNode(visit: Visit, { expression, relation, target, statement }: NodeTests): boolean {
  let isFound = false;
  const until =
    <Node>(test: ((node: Node) => boolean) | undefined, descends: boolean) =>
    (node: Node): boolean => {
      isFound ||= test?.(node) === true;
      return !isFound && descends;
    };
  const entersValues = Boolean(expression ?? relation ?? target);
  visit(
    walker({
      expression: until(expression, entersValues),
      relation: until(relation, entersValues),
      target: until(target, entersValues),
      statement: until(statement, true),
    }),
  );
  return isFound;
}

export const someNodeIn = (statements: readonly Statement[], tests: NodeTests): boolean =>
  someNode((walk) => statements.map(walk.statement), tests);

/** Whether an expression, or any inside it, passes a test. */
export const somePart = (node: Expression, test: (part: Expression) => boolean): boolean =>
  someNode((walk) => walk.expression(node), { expression: test });

/** A rewriter that passes each node to `changes` after it has rewritten the node's children. */
export function bottomUp(changes: Partial<Rewriter>): Rewriter {
  const step =
    <Node>(change: ((node: Node) => Node) | undefined, descend: (node: Node, rewriter: Rewriter) => Node) =>
    (node: Node): Node => {
      const rebuilt = descend(node, rewriter);
      return change ? change(rebuilt) : rebuilt;
    };
  const rewriter: Rewriter = {
    expression: step(changes.expression, rewriteExpression),
    relation: step(changes.relation, rewriteRelation),
    target: step(changes.target, rewriteTarget),
    statement: step(changes.statement, rewriteStatement),
  };
  return rewriter;
}
