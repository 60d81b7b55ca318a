// Set operations and common tables.
import { MAX_ENTRIES } from '../../runtime/arrays/limits.js';
import { TOO_MANY_ROWS_HELD } from '../../runtime/queries/limits.js';
import { readColumn } from '../ir/build.js';
import { type Needed, neededOf } from '../ir/columns.js';
import type { CommonTable, Query, Recursion, Relation, SetOperation, With } from '../ir/index.js';
import { writeExpression } from './expressions.js';
import { codeArguments } from './faults.js';
import { hasNativeEquality } from './order.js';
import { writeQuery, writeRelation } from './relations.js';
import { nested, type Scope } from './scope.js';
import { derivedTable, printSelect, type Select } from './select.js';
import { list, sql, type Term, term } from './term.js';
import { BYTEWISE, baseType, isCollatable } from './types.js';
import { untranslatable } from './untranslatable.js';

export function writeSetOperation({ operator, all, operands, columns, comparers }: SetOperation, scope: Scope): Select {
  if (!comparers.every((comparer, at) => columns[at] && hasNativeEquality(columns[at].type, comparer)))
    return untranslatable();
  const parts = operands.map((operand) => writeQuery(operand, nested(scope)));
  const query = list(
    parts.map((part) => sql`(${part.query})`),
    ` ${operator.toUpperCase()}${all ? ' ALL' : ''} `,
  );
  const outputs = columns.map((_, at) => list(parts.flatMap((part) => part.outputs[at] ?? [])));
  return derivedTable({ query, outputs }, columns, scope);
}

function declaring(table: CommonTable, scope: Scope): [name: string, inner: Scope] {
  const name = `w${++scope.statement.sources}`;
  return [name, { ...scope, tables: new Map([...scope.tables, [table, name]]) }];
}

export function writeWith({ table, definition, input }: With, needed: Needed, scope: Scope): Select {
  const rows = writeQuery(definition, nested(scope)).query;
  const [name, inner] = declaring(table, scope);
  const columns = neededOf(input, needed);
  const { query, outputs } = writeQuery({ relation: input, columns }, inner);
  return derivedTable({ query: sql`WITH ${name} AS MATERIALIZED (${rows}) ${query}`, outputs }, columns, scope);
}

/** The two parts of a recursion must agree even in the lengths and collations of their columns. */
function writePart({ relation, columns }: Query, scope: Scope): Term {
  const select = writeRelation(relation, new Set(columns), scope);
  const outputs = columns.map((column) => {
    const value = sql`${writeExpression(readColumn(column), scope)}::${baseType(column.type)}`;
    return isCollatable(column.type) ? sql`${value} ${BYTEWISE}` : value;
  });
  return printSelect(select, outputs);
}

/** How often a step joins its own rows where PostgreSQL allows that. */
function plainScans(node: Relation, table: CommonTable): number {
  if (node.kind === 'common') return node.table === table ? 1 : 0;
  if (node.kind === 'filter' || node.kind === 'project') return plainScans(node.input, table);
  if (node.kind !== 'join' || node.type === 'full') return 0;
  return plainScans(node.left, table) + (node.type === 'inner' ? plainScans(node.right, table) : 0);
}

export function writeRecursion({ table, start, step, columns, cycle, search }: Recursion, scope: Scope): Select {
  if (cycle || search || plainScans(step.relation, table) !== 1) return untranslatable();
  const first = writePart(start, nested(scope));
  const [name, inner] = declaring(table, scope);
  const parts = sql`(${first}) UNION ALL (${writePart(step, nested(inner))})`;
  // A recursion that never ends would otherwise fill the server's disk.
  const codes = codeArguments(scope.statement.program.dialect, TOO_MANY_ROWS_HELD);
  const stop = `sqlpl.raise(${codes}, 'A recursion gives more than ${MAX_ENTRIES} rows') IS NULL`;
  const rows = `SELECT * FROM (SELECT *, row_number() OVER () n FROM ${name}) r WHERE n <= ${MAX_ENTRIES} OR ${stop}`;
  const query = sql`WITH RECURSIVE ${name} AS (${parts}) ${rows}`;
  return derivedTable({ query, outputs: columns.map(() => term('')) }, columns, scope);
}
