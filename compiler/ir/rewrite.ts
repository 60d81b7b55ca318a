// Rebuilds one node with each child replaced, in evaluation order. Every traversal of the IR is made from these.
import type { Expression } from './expressions.js';
import type { Query, Relation } from './relations.js';
import type { Assignment, Statement, Target } from './statements.js';

export interface Rewriter {
  expression(node: Expression): Expression;
  relation(node: Relation): Relation;
  target(node: Target): Target;
  statement(node: Statement): Statement;
  /** For a rewriter that must know which of a relation's columns are wanted. */
  query?(node: Query): Query;
}

export const rewriteQuery = (query: Query, rewriter: Rewriter): Query =>
  rewriter.query?.(query) ?? { ...query, relation: rewriter.relation(query.relation) };

export function rewriteExpression(node: Expression, rewriter: Rewriter): Expression {
  const each = (child: Expression): Expression => rewriter.expression(child);
  switch (node.kind) {
    case 'literal':
    case 'variable':
    case 'global':
    case 'column':
    case 'diagnostics':
      return node;
    case 'let':
      return { ...node, value: each(node.value), body: each(node.body) };
    case 'apply':
    case 'and':
    case 'or':
    case 'coalesce':
    case 'invoke':
    case 'unsupported':
      return { ...node, operands: node.operands.map(each) };
    case 'arithmetic':
    case 'comparison':
      return { ...node, left: each(node.left), right: each(node.right) };
    case 'rescale':
    case 'retype':
    case 'cached':
    case 'not':
    case 'is-null':
      return { ...node, operand: each(node.operand) };
    case 'case': {
      const branches = node.branches.map((arm) => ({ ...arm, when: each(arm.when), result: each(arm.result) }));
      return { ...node, branches, otherwise: each(node.otherwise) };
    }
    case 'element':
      return { ...node, array: each(node.array), index: each(node.index) };
    case 'field':
      return { ...node, row: each(node.row) };
    case 'construct':
      return { ...node, items: node.items.map(each) };
    case 'cardinality':
      return { ...node, array: each(node.array) };
    case 'trim-array':
      return { ...node, array: each(node.array), count: each(node.count) };
    case 'delete-elements':
      return { ...node, array: each(node.array), keys: node.keys.map(each) };
    case 'scalar':
    case 'collect':
    case 'cursor-value':
      return { ...node, query: rewriteQuery(node.query, rewriter) };
    case 'exists':
      return { ...node, relation: rewriter.relation(node.relation) };
    case 'any-row':
      return { ...node, relation: rewriter.relation(node.relation), condition: each(node.condition) };
  }
}

export function rewriteTarget(node: Target, rewriter: Rewriter): Target {
  if (node.kind === 'field') return { ...node, row: rewriter.target(node.row) };
  if (node.kind !== 'element') return node;
  return { ...node, array: rewriter.target(node.array), index: rewriter.expression(node.index) };
}

export function rewriteStatement(node: Statement, rewriter: Rewriter): Statement {
  const each = (child: Expression): Expression => rewriter.expression(child);
  const optional = (child: Expression | undefined): Expression | undefined => child && each(child);
  const list = (statements: readonly Statement[]): Statement[] => statements.map((child) => rewriter.statement(child));
  const assigning = (assignments: readonly Assignment[]): Assignment[] =>
    assignments.map(({ target, value }) => ({ value: each(value), target: rewriter.target(target) }));
  switch (node.kind) {
    case 'leave':
    case 'iterate':
    case 'goto':
    case 'landing':
    case 'associate':
    case 'set-result-sets':
    case 'define':
    case 'transaction':
    case 'truncate':
      return node;
    case 'block':
      return {
        ...node,
        declarations: node.declarations.map((declaration) => ({ ...declaration, value: each(declaration.value) })),
        cursors: node.cursors.map((cursor) => ({
          ...cursor,
          query: cursor.query && rewriteQuery(cursor.query, rewriter),
        })),
        procedures: node.procedures.map((procedure) => ({ ...procedure, body: list(procedure.body) })),
        handlers: node.handlers.map((handler) => ({ ...handler, body: list(handler.body) })),
        body: list(node.body),
      };
    case 'assign':
    case 'get-diagnostics':
      return { ...node, assignments: assigning(node.assignments) };
    case 'select-into':
      return { ...node, query: rewriteQuery(node.query, rewriter), assignments: assigning(node.assignments) };
    case 'if':
      return {
        ...node,
        subject: node.subject && { ...node.subject, value: each(node.subject.value) },
        branches: node.branches.map((branch) => ({ ...branch, when: each(branch.when), body: list(branch.body) })),
        otherwise: list(node.otherwise),
      };
    case 'loop':
      return { ...node, condition: optional(node.condition), body: list(node.body), until: optional(node.until) };
    case 'for':
      return { ...node, query: rewriteQuery(node.query, rewriter), body: list(node.body) };
    case 'return':
      return { ...node, value: optional(node.value) };
    case 'evaluate':
      return { ...node, value: each(node.value) };
    case 'pipe':
      return { ...node, values: node.values.map(each) };
    case 'call':
      return { ...node, inputs: node.inputs.map(each), assignments: assigning(node.assignments) };
    case 'signal':
    case 'resignal':
      return {
        ...node,
        sqlstate: optional(node.sqlstate),
        message: optional(node.message),
        items: node.items?.map((item) => ({ ...item, value: each(item.value) })),
      };
    case 'open':
      return { ...node, cursor: each(node.cursor), operands: node.operands.map(each) };
    case 'close':
      return { ...node, cursor: each(node.cursor) };
    case 'fetch':
      return {
        ...node,
        cursor: each(node.cursor),
        move: node.move && { ...node.move, offset: each(node.move.offset) },
        assignments: assigning(node.assignments),
      };
    case 'change':
      return { ...node, change: rewriter.relation(node.change) };
    case 'prepare':
      return { ...node, statement: each(node.statement), text: each(node.text) };
    case 'execute':
      return {
        ...node,
        source: each(node.source),
        using: node.using.map(each),
        assignments: assigning(node.assignments),
      };
    case 'allocate':
      return { ...node, locator: each(node.locator) };
    case 'unsupported':
      return {
        ...node,
        operands: node.operands.map(each),
        targets: node.targets.map((child) => rewriter.target(child)),
      };
  }
}
