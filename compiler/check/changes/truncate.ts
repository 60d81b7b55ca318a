import * as problems from '../../diagnostics/catalogue/data-changes.js';
import { fail } from '../../diagnostics/reporter.js';
import type { Statement } from '../../ir/index.js';
import { qualifiedName } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Context } from '../context.js';
import { definitionOf } from '../definitions/table-definition.js';
import { resolveTable } from '../resolve/objects.js';
import { unsupportedStatement } from '../statements/common.js';
import { checkMayModify } from '../statements/data.js';
import { triggersOn } from './reactions.js';

export function checkTruncate(node: Ast.Truncate, context: Context): Statement {
  const { span } = node;
  const resolved = resolveTable(node.table, context);
  checkMayModify(span, context);
  if (resolved.kind === 'unknown') return unsupportedStatement(node.table.span, `The table ${resolved.name}`);
  const name = qualifiedName(resolved.table);
  if (resolved.kind === 'view') fail(node.table.span, problems.viewForTable('TRUNCATE', name));
  const { table } = resolved;
  if (node.restrictsTriggers && triggersOn(table, 'delete', undefined, context).length > 0) {
    fail(span, problems.truncateWithTriggers(name));
  }
  const identity = node.restartIdentity ? definitionOf(table).columns.find((column) => column.identity) : undefined;
  const restarts = identity?.identity && { column: identity.column, start: identity.identity.start };
  return { kind: 'truncate', table, restarts, span };
}
