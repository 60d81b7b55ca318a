import { forColumn } from '../../diagnostics/catalogue/statements.js';
import { read, readColumn } from '../../ir/build.js';
import type { Column, Query, Statement, Variable } from '../../ir/index.js';
import { bottomUp } from '../../ir/walk.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Span } from '../../syntax/source.js';
import { withMarks } from '../changes/positions.js';
import { withScope } from '../context.js';
import { checkQuery } from '../queries/index.js';
import { innerScope, type Scope } from '../scope.js';
import { type BodyContext, emptyBlock, type Labelled } from './common.js';
import { cursorOver } from './cursor-names.js';
import { checkStatements } from './index.js';
import { enterLabelled } from './jumps.js';

function rowScope(node: Labelled<Ast.For>, query: Query | undefined, context: BodyContext): Scope {
  const qualifiers = [node.name, node.label].flatMap((identifier) => identifier?.name ?? []);
  const scope = { ...innerScope(context.scope, qualifiers), open: !query || query.open === true };
  query?.columns.forEach((column, position) => {
    if (column.name !== '' && !scope.values.has(column.name)) scope.values.set(column.name, { kind: 'column', column });
    else context.reporter.report(node.query.span, forColumn(position + 1, column.name));
  });
  if (node.cursor)
    scope.cursors.set(node.cursor.name, { ...cursorOver(node.cursor, query, 'for'), withHold: node.hold });
  return scope;
}

/** A column that the body assigns becomes a variable, which starts as the column. */
function withCopies(body: Statement[], { values }: Scope, span: Span): Statement[] {
  const copies = new Map<Column, Variable>();
  for (const value of values.values()) if (value.kind === 'column' && value.copy) copies.set(value.column, value.copy);
  if (copies.size === 0) return body;

  const rewriter = bottomUp({
    expression(node) {
      const copy = node.kind === 'column' && copies.get(node.column);
      return copy ? read(copy) : node;
    },
  });
  const declarations = [...copies].map(([column, variable]) => ({ variable, value: readColumn(column) }));
  return [{ ...emptyBlock(span), declarations, body: body.map((statement) => rewriter.statement(statement)) }];
}

export function checkFor(node: Labelled<Ast.For>, context: BodyContext): Statement {
  const { span } = node;
  const query = context.reporter.attempt(() => checkQuery(node.query, context));
  const { label, scope } = enterLabelled(node.label, 'loop', rowScope(node, query, context), context);
  const body = withCopies(checkStatements(node.body, withScope(context, scope)), scope, span);
  if (!query) return { kind: 'loop', label, condition: undefined, until: undefined, body, span };
  const positioned = withMarks(query, node.cursor && scope.cursors.get(node.cursor.name)?.marks);
  return { kind: 'for', label, query: positioned, withHold: node.hold, body, span };
}
