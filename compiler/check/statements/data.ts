// The rules that a body sets for queries, data changes and transactions.
import * as problems from '../../diagnostics/catalogue/statements.js';
import { fail } from '../../diagnostics/reporter.js';
import { apply, read } from '../../ir/build.js';
import type { Statement } from '../../ir/index.js';
import { UNTYPED } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Span } from '../../syntax/source.js';
import type { Context } from '../context.js';
import { checkQuery } from '../queries/index.js';
import type { LocalCursor, Scope } from '../scope.js';
import type { BodyContext } from './common.js';
import { mayReadTables } from './cursor-names.js';

const ACCESS_CLAUSES = { none: 'NO SQL', contains: 'CONTAINS SQL', reads: 'READS SQL DATA' };

export function checkMayModify(span: Span, { scope }: Context): void {
  const { dataAccess = 'modifies' } = scope?.owner ?? {};
  if (dataAccess !== 'modifies') fail(span, problems.modifiesData(ACCESS_CLAUSES[dataAccess]));
}

/** Triggers and ATOMIC blocks may run a query for its effects, and anything may run VALUES. */
export function checkLoneQuery({ query, span }: Ast.QueryStatement, context: BodyContext): Statement {
  const { owner, inAtomic } = context.scope;
  if (query.body.kind !== 'values' && owner.routine && !inAtomic) fail(span, problems.missingInto());
  return { kind: 'for', label: undefined, query: checkQuery(query, context), body: [], span };
}

/** The database closes the cursors that read from it, and knows nothing of these. */
function cursorsOverArrays(scope: Scope | undefined): LocalCursor[] {
  if (!scope) return [];
  const own = [...scope.cursors.values()].filter((cursor) => cursor.origin === 'declared' && !mayReadTables(cursor));
  return [...own, ...cursorsOverArrays(scope.outer)];
}

export function checkTransaction(node: Ast.TransactionStatement, { scope }: BodyContext): Statement | Statement[] {
  const { span } = node;
  if (node.kind === 'savepoint')
    return { kind: 'transaction', action: 'savepoint', savepoint: node.name.name, unique: node.unique, span };
  if (node.kind === 'releaseSavepoint')
    return { kind: 'transaction', action: 'release', savepoint: node.name.name, span };
  if (node.kind === 'rollbackToSavepoint')
    return { kind: 'transaction', action: 'rollback-to', savepoint: node.name?.name, span };
  if (scope.inAtomic) fail(span, problems.transactionInAtomic(node.kind.toUpperCase()));
  const ending: Statement = { kind: 'transaction', action: node.kind, hold: node.hold, span };
  const closed = cursorsOverArrays(scope).filter(({ withHold }) => node.kind === 'rollback' || !withHold);
  if (node.hold || closed.length === 0) return ending;
  const cursors = closed.map(({ variable }) => read(variable));
  const value = apply({ runtime: 'discardCursors', takesNull: true, total: true, volatile: true }, cursors, UNTYPED);
  return [ending, { kind: 'evaluate', value, span }];
}
