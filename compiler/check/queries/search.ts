// The SEARCH and CYCLE clauses of a recursive common table.
import { notAColumnOf } from '../../diagnostics/catalogue/program.js';
import { fail } from '../../diagnostics/reporter.js';
import { newColumn, readColumn } from '../../ir/build.js';
import type { Column, Expression, Query, Recursion, SortKey } from '../../ir/index.js';
import { BIGINT, BOOLEAN } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import { convert } from '../../values/convert.js';
import { stringType } from '../../values/strings/types.js';
import { type Context, siteAt } from '../context.js';
import { checkExpression } from '../expressions/index.js';
import { keyOf } from './order.js';
import { bound, columnFor } from './results.js';

function keysNamed(names: readonly Ast.Identifier[], { table, columns }: Recursion, context: Context): SortKey[] {
  return names.map(({ name, span }) => {
    const column = columns.find((each) => each.name === name) ?? fail(span, notAColumnOf(name, table.name));
    return { ...keyOf(readColumn(column), span, context), descending: false, nullsFirst: false };
  });
}

function markValue(
  { to, otherwise }: NonNullable<Ast.CommonTable['cycle']>,
  mark: Column,
  context: Context,
): Expression {
  const type = stringType('fixed', 1, context.settings);
  const check = (node: Ast.Expression): Expression =>
    convert(checkExpression(node, context), type, 'storage', siteAt(context, node.span));
  return {
    kind: 'case',
    type,
    nullable: true,
    branches: [{ when: readColumn(mark), result: check(to) }],
    otherwise: check(otherwise),
  };
}

/** Adds the columns of the clauses. */
export function searched(
  plain: Recursion,
  { search, cycle }: Ast.CommonTable,
  context: Context,
): Pick<Query, 'relation' | 'columns'> {
  const mark = newColumn('is cycle', { type: BOOLEAN, nullable: false });
  const recursion: Recursion = {
    ...plain,
    cycle: cycle && { keys: keysNamed(cycle.columns, plain, context), mark },
    search: search && {
      depthFirst: search.depthFirst,
      keys: keysNamed(search.by, plain, context),
      position: columnFor(search.set, { type: BIGINT, nullable: false }),
    },
  };
  const binding = cycle && bound(cycle.set, markValue(cycle, mark, context));
  return {
    relation: binding ? { kind: 'project', input: recursion, bindings: [binding] } : recursion,
    columns: [...plain.columns, binding?.column, recursion.search?.position].filter((column) => column !== undefined),
  };
}
