import { duplicateName } from '../../diagnostics/catalogue/statements.js';
import { newColumn, readColumn, unsupported } from '../../ir/build.js';
import type { Block, Expression, Query, Statement, Target } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Span } from '../../syntax/source.js';
import type { Context } from '../context.js';
import type { Scope } from '../scope.js';

export interface BodyContext extends Context {
  readonly scope: Scope;
}

export type Labelled<Node> = Node & { readonly label?: Ast.Identifier };

export const emptyBlock = (span: Span): Block => ({
  kind: 'block',
  label: undefined,
  atomic: false,
  declarations: [],
  cursors: [],
  procedures: [],
  handlers: [],
  body: [],
  span,
});

export const unsupportedStatement = (
  span: Span,
  feature: string,
  operands: readonly Expression[] = [],
  targets: readonly Target[] = [],
): Statement => ({ kind: 'unsupported', feature, operands, targets, span });

/** Evaluates `value` once for the statements that use it. If it fails, a CONTINUE handler skips them all. */
export function withValue(
  name: string,
  value: Expression,
  span: Span,
  use: (value: Expression) => Statement[],
): Statement {
  const column = newColumn(name, value);
  const columns = [column];
  const query: Query = { relation: { kind: 'values', columns, rows: [[value]] }, columns, span };
  return { kind: 'for', label: undefined, query, body: use(readColumn(column)), span };
}

/** For the condition of a statement that holds others: a fault in it must not hide theirs. */
export const recovering = ({ span }: Ast.Expression, { reporter }: Context, check: () => Expression): Expression =>
  reporter.attempt(check) ?? unsupported(span, 'A faulty expression');

/** The first declaration of a name stands. */
export function declare<Entry>(
  table: Map<string, Entry>,
  what: string,
  { name, span }: Ast.Identifier,
  entry: Entry,
  { reporter }: Context,
): void {
  if (table.has(name)) reporter.report(span, duplicateName(what, name));
  else table.set(name, entry);
}
