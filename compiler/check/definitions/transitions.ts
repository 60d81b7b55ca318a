// What a trigger knows of the change that fires it.
import { literal, newColumn, read, readColumn } from '../../ir/build.js';
import type { Expression, ObjectName, Parameter, Query, Relation, SqlType, Table } from '../../ir/index.js';
import { BOOLEAN, MAX_CARDINALITY } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Settings } from '../../values/site.js';
import { varchar } from '../../values/strings/types.js';
import { anonymousRow, fieldsOf } from '../expressions/rows.js';
import { bound, projected } from '../queries/results.js';
import { innerScope, type LocalValue, lookUp, outermostScope, type Scope } from '../scope.js';

/** The parameters of a trigger's procedure. A row or table that the event does not have is null. */
export type Transitions = Record<'event' | 'oldRow' | 'newRow' | 'oldTable' | 'newTable', Parameter>;

const EVENTS = new Map([
  ['INSERTING', 'insert'],
  ['UPDATING', 'update'],
  ['DELETING', 'delete'],
]);

export function transitionsOf(
  { time, span }: Ast.CreateTrigger,
  name: ObjectName,
  table: Table | undefined,
  settings: Settings,
): Transitions {
  const row = anonymousRow(table?.columns ?? []);
  const rows: SqlType = { kind: 'array', name, element: row, maxCardinality: MAX_CARDINALITY };
  const parameter = (spelling: string, type: SqlType, mode: Parameter['mode'] = 'in'): Parameter => ({
    name: spelling.toUpperCase(),
    spelling,
    type,
    mode,
    hasDefault: false,
    span,
  });
  return {
    event: parameter('event', varchar('insert'.length, settings)),
    oldRow: parameter('oldRow', row),
    newRow: parameter('newRow', row, time === 'after' ? 'in' : 'inout'),
    oldTable: parameter('oldTable', rows),
    newTable: parameter('newTable', rows),
  };
}

function rowScope(name: Ast.Identifier, variable: Parameter, table: Table | undefined, outer: Scope): Scope {
  const scope = { ...innerScope(outer, [name.name]), open: table === undefined };
  for (const column of table?.columns ?? []) {
    const field = { name: column.name, spelling: column.spelling, span: name.span };
    const value: LocalValue = {
      kind: 'variable',
      variable,
      role: 'transition',
      readOnly: variable.mode === 'in',
      field,
    };
    for (const each of [column.systemName ?? column.name, column.name]) scope.values.set(each, value);
  }
  return scope;
}

/** `table` is undefined if its columns are unknown. */
export function triggerScope(node: Ast.CreateTrigger, transitions: Transitions, table: Table | undefined): Scope {
  const tables = new Map<string, Parameter>();
  if (node.oldTable) tables.set(node.oldTable.name, transitions.oldTable);
  if (node.newTable) tables.set(node.newTable.name, transitions.newTable);
  const trigger = { table, tables, event: transitions.event };
  let scope = outermostScope({ routine: undefined, dataAccess: undefined, trigger });
  if (node.oldRow) scope = rowScope(node.oldRow, transitions.oldRow, table, scope);
  if (node.newRow) scope = rowScope(node.newRow, transitions.newRow, table, scope);
  return scope;
}

/** INSERTING, UPDATING or DELETING, unless a variable has that name. */
export function findEventTest(name: string, scope: Scope | undefined): Expression | undefined {
  const [variable, event] = [scope?.owner.trigger?.event, EVENTS.get(name)];
  if (!variable || !event) return undefined;
  const namesake = lookUp(scope, ({ values }) => values.get(name));
  if (namesake?.kind === 'variable' && namesake.role === 'local') return undefined;
  const [left, right] = [{ ...read(variable), nullable: false }, literal(event, variable.type)];
  return { kind: 'comparison', type: BOOLEAN, nullable: false, operator: '=', left, right, comparer: {} };
}

/** The rows of OLD TABLE or NEW TABLE. */
export function transitionRows(variable: Parameter, { columns }: Table): Pick<Query, 'relation' | 'columns'> {
  const type = variable.type.kind === 'array' ? variable.type.element : variable.type;
  const element = newColumn('row', { type, nullable: false });
  const rows: Relation = { kind: 'unnest', arrays: [{ array: read(variable), element }], position: undefined };
  const bindings = fieldsOf(readColumn(element)).flatMap((value, position) => {
    const column = columns[position];
    return column ? [bound(column, value)] : [];
  });
  return projected(rows, bindings);
}
