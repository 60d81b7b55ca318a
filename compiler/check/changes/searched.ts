// UPDATE and DELETE.
import type { Expression } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Context } from '../context.js';
import { checkCondition } from '../expressions/index.js';
import { filtered } from '../queries/conditions.js';
import { checkFrom } from '../queries/from.js';
import { checkSortKey, limited, sorted } from '../queries/order.js';
import { type Source, withSources } from '../queries/row-scope.js';
import { crossJoin, exposedName, type From, unsupportedAround } from '../queries/sources.js';
import { type Windows, windowed } from '../queries/windows.js';
import { checkSetClause } from './assignments.js';
import type { Draft } from './draft.js';
import { atCurrentRow } from './positions.js';
import { type ChangeTarget, checkChangeTarget } from './target.js';

/** The target, joined to the tables of UPDATE's FROM clause. */
function joinedRows(tables: readonly Ast.TableReference[], target: ChangeTarget, context: Context): From {
  // A table with the target's name is the target itself.
  const isTarget = ({ name, schema = context.schema }: Pick<Source, 'name' | 'schema'>): boolean =>
    name !== undefined && name === target.table.name && schema === (target.table.schema ?? context.schema);
  const others = tables.filter(
    (table) => table.kind !== 'table' || !isTarget(exposedName(table.correlation, table.name)),
  );
  if (others.length === 0) return { relation: target.relation, sources: [target.table] };
  const from = checkFrom(others, context);
  const join = crossJoin(target.relation, from.relation);
  const sources = from.sources.filter((source) => !isTarget(source));
  const holdsTarget = sources.length < from.sources.length;
  return {
    relation: holdsTarget ? unsupportedAround(join, target.span, 'A JOIN of the table that is updated') : join,
    sources: [target.table, ...sources],
  };
}

export function checkSearched(node: Ast.Update | Ast.Delete, context: Context): Draft {
  const { currentOf } = node;
  const overriding = node.kind === 'update' ? node.overriding : undefined;
  const whole = checkChangeTarget(node, context);
  const target = currentOf ? { ...whole, relation: atCurrentRow(currentOf, whole, context) } : whole;
  const from = joinedRows(node.kind === 'update' ? node.from : [], target, context);
  const inner = withSources(context, from.sources);
  // `UPDATE t SET n = ROW_NUMBER() OVER ()` numbers the rows.
  const windows: Windows = { named: [], groups: [] };
  const stored = checkSetClause(node.assignments ?? [], {
    target,
    overriding,
    context: withSources(context, from.sources, { windows }),
  });
  const matching = filtered(from.relation, node.where && checkCondition(node.where, inner));
  const keys = node.orderBy.map((key) => checkSortKey(key, inner));
  return {
    target,
    source: windowed(limited(sorted(matching, keys), node, context), windows, (value: Expression) => value),
    clauses: [{ action: { kind: node.kind, stored } }],
    mayRepeat: from.sources.length > 1,
  };
}
