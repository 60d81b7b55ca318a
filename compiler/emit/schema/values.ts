// Expressions in DDL, where nothing can be bound.
import * as runtime from '../../../runtime/index.js';
import { literal } from '../../ir/build.js';
import type { Expression, Literal, Program, Table } from '../../ir/index.js';
import { sourceOf } from '../../ir/types.js';
import { bottomUp, walker } from '../../ir/walk.js';
import { READ_CLOCK } from '../../values/datetime/clock.js';
import { folded, unlessItRaises } from '../../values/numbers/fold.js';
import { sqlName } from '../sql/names.js';
import { isFineTimestamp } from '../sql/types.js';
import { translated } from '../sql/untranslatable.js';
import { SqlWriter } from '../sql/writer.js';

const isLiteral = (node: Expression): node is Literal => node.kind === 'literal';

/** Computes now what a query would compute in generated code and bind. */
function computed(node: Expression): Expression {
  if (node.kind === 'retype' && isLiteral(node.operand)) return literal(node.operand.value, node.type);
  if (node.kind !== 'apply') return folded(node);
  const { operation, operands, constants, type } = node;
  const compute: unknown = Reflect.get(runtime, operation.runtime);
  const isConstant = operands.every(isLiteral) && !operation.volatile && !operation.session;
  if (!isConstant || typeof compute !== 'function' || sourceOf(type).kind === 'decfloat') return node;
  const values = operands.filter(isLiteral).map(({ value }) => value);
  if (!operation.takesNull && values.includes(null)) return literal(null, type);
  const value = unlessItRaises<Literal['value']>(() => compute(...values, ...constants));
  return value === undefined ? node : literal(value, type);
}

export const withConstants = bottomUp({ expression: computed });

const withDefaultUser = bottomUp({
  expression: (node) =>
    node.kind === 'apply' && node.operation.runtime === 'currentUser'
      ? literal(runtime.currentUser(), node.type)
      : node,
});

/** SQL over one row of a table. */
export function rowSql(node: Expression, { columns }: Pick<Table, 'columns'>, program: Program): string {
  const writer = new SqlWriter(program, { inline: true });
  for (const column of columns) writer.bindColumn(column, sqlName(column.name));
  return writer.expression(withConstants.expression(node));
}

export function readsClock(node: Expression): boolean {
  let reads = false;
  const note = (each: Expression): void => {
    reads ||= each.kind === 'apply' && each.operation === READ_CLOCK;
  };
  walker({ expression: note }).expression(node);
  return reads;
}

const NOW = "now() AT TIME ZONE 'UTC'";

export const isNullConstant = (node: Expression): boolean => isLiteral(node) && node.value === null;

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
