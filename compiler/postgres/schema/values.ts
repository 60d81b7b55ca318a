// Expressions in DDL, where nothing can be bound.

import { currentUser } from '../../../runtime/datetimes/index.js';
import { literal } from '../../ir/build.js';
import type { Expression, Program, Table } from '../../ir/index.js';
import { sqlName } from '../../ir/stored-names.js';
import { sourceOf } from '../../ir/types.js';
import { bottomUp, somePart } from '../../ir/walk.js';
import { READ_CLOCK } from '../../values/datetime/clock.js';
import { isFineTimestamp } from '../types.js';
import { translated } from '../untranslatable.js';
import { SqlWriter } from '../writer.js';

const withDefaultUser = bottomUp({
  expression: (node) =>
    node.kind === 'apply' && node.operation.runtime === 'currentUser' ? literal(currentUser(), node.type) : node,
});

/** SQL over one row of a table. */
export function rowSql(node: Expression, { columns }: Pick<Table, 'columns'>, program: Program): string {
  const writer = new SqlWriter(program, { inline: true });
  for (const column of columns) writer.bindColumn(column, sqlName(column.name));
  return writer.expression(node);
}

export const readsClock = (node: Expression): boolean =>
  somePart(node, (part) => part.kind === 'apply' && part.operation === READ_CLOCK);

const NOW = "now() AT TIME ZONE 'UTC'";

export const isNullConstant = (node: Expression): boolean => node.kind === 'literal' && node.value === null;

/** Generated code sends its own defaults. These serve other clients, and the rows that a new column finds there. */
export function defaultSql(node: Expression, program: Program): string | undefined {
  if (isNullConstant(node)) return undefined;
  if (!readsClock(node)) return translated(() => rowSql(withDefaultUser.expression(node), { columns: [] }, program));
  const type = sourceOf(node.type);
  if (type.kind === 'date') return `(${NOW})::date`;
  if (type.kind === 'time') return `date_trunc('second', ${NOW})::time`;
  if (type.kind !== 'timestamp') return undefined;
  return isFineTimestamp(type)
    ? `rpad(to_char(${NOW}, 'YYYY-MM-DD HH24:MI:SS.US'), ${20 + type.precision}, '0')`
    : `(${NOW})`;
}
