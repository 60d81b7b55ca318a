import type { Entry } from '../../catalog/entries.js';
import { readColumn, unsupported } from '../../ir/build.js';
import type {
  ColumnDefinition,
  DefinedObject,
  Expression,
  Statement,
  TableAlteration,
  TableColumn,
  TableDefinition,
} from '../../ir/index.js';
import { isDatetime } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import { convert } from '../../values/convert.js';
import { timestamp } from '../../values/datetime/types.js';
import { textLiteral } from '../../values/strings/literal.js';
import { type Context, quietly, siteAt } from '../context.js';
import { alteredTable } from '../definitions/alterations.js';
import { alterShape } from '../definitions/altered-shape.js';
import { checkElements } from '../definitions/constraints.js';
import { alterSequence, sequenceAfter, sequenceEntry } from '../definitions/sequences.js';
import { definitionOf } from '../definitions/table-definition.js';
import type { StoredColumn } from '../definitions/table-shape.js';
import { noteDeclaration, shapeAfter, tableOf } from '../definitions/tables.js';
import { reportMissing } from '../resolve/missing.js';
import { emptyBlock, unsupportedStatement } from '../statements/common.js';
import { defining, unknownObject } from './create.js';
import { definedSequence, definedTable } from './records.js';

function formerNamesOf({ table }: TableDefinition, actions: readonly Ast.TableAction[]): Map<string, string> {
  const names = new Map(table.columns.map(({ name }) => [name, name]));
  for (const action of actions) {
    if (action.kind !== 'renameColumn' && action.kind !== 'dropColumn') continue;
    const { name = action.column.name } = table.columns.find((each) => each.systemName === action.column.name) ?? {};
    if (action.kind === 'renameColumn') names.set(action.to.name, names.get(name) ?? name);
    names.delete(name);
  }
  return names;
}

function restartsOf({ columns }: TableDefinition, actions: readonly Ast.TableAction[]): Map<string, bigint> {
  const restarts = new Map<string, bigint>();
  for (const action of actions) {
    if (action.kind !== 'alterColumn' || action.change.kind !== 'alterIdentity') continue;
    const { restart } = action.change.options;
    const found = columns.find(({ column }) => [column.name, column.systemName].includes(action.column.name));
    if (found?.identity && restart !== undefined) restarts.set(found.column.name, restart ?? found.identity.start);
  }
  return restarts;
}

const EARLIEST = '0001-01-01-00.00.00';

function valueForOldRows(
  now: ColumnDefinition,
  old: ColumnDefinition | undefined,
  context: Context,
): Expression | undefined {
  const column: TableColumn & Partial<StoredColumn> = now.column;
  const site = siteAt(context, now.span);
  if (column.generator?.kind === 'expression' && !old?.generation) return now.generation;
  if (old && JSON.stringify(old.column.type) !== JSON.stringify(column.type)) {
    // The column still has its old type when this is read.
    const value = { ...readColumn(column), type: old.column.type };
    return (
      quietly(context, () => convert(value, column.type, 'column', site)) ??
      unsupported(now.span, 'This change of type')
    );
  }
  // WITH DEFAULT gives new rows the current time, but those that exist the earliest.
  if (old || column.default?.kind !== 'default' || now.default.kind === 'literal' || !isDatetime(column.type))
    return undefined;
  return convert(
    convert(textLiteral(EARLIEST, context.settings), timestamp(), 'cast', site),
    column.type,
    'cast',
    site,
  );
}

export function tableAlteration(
  before: TableDefinition,
  { object, record }: DefinedObject,
  actions: readonly Ast.TableAction[],
  context: Context,
): TableAlteration | undefined {
  if (object?.kind !== 'table') return undefined;
  const formerNames = formerNamesOf(before, actions);
  const values = new Map<string, Expression>();
  for (const now of object.columns) {
    const old = before.columns.find(({ column }) => column.name === formerNames.get(now.column.name));
    const value = valueForOldRows(now, old, context);
    if (value) values.set(now.column.name, value);
  }
  return { action: 'alter-table', before, object, record, formerNames, restarts: restartsOf(object, actions), values };
}

const checksIn = ({ constraints }: TableDefinition): number =>
  constraints.filter(({ kind }) => kind === 'check').length;

function alteration(node: Ast.AlterTable, entry: Entry, position: number, context: Context): Statement {
  const { actions, span } = node;
  const before = position < 0 ? tableOf(entry, context) : shapeAfter(entry, position, context);
  if (before?.kind !== 'table') return unknownObject(span);
  const after =
    position < 0
      ? { ...before, table: alterShape(before.table, node, context) }
      : shapeAfter(entry, position + 1, context);
  if (after?.kind !== 'table') return unknownObject(span);
  const added = actions.flatMap((action) => (action.kind === 'add' ? action.element : []));
  checkElements(added, after.table, context);
  if (position < 0) noteDeclaration(entry, after, context);
  const defined = definedTable(entry, after, context);
  const change = defined && tableAlteration(definitionOf(before.table), defined, actions, context);
  if (!change) return unknownObject(span);
  const losesCheck =
    actions.every(({ kind }) => kind === 'renameColumn') && checksIn(change.object) < checksIn(change.before);
  return losesCheck ? unsupportedStatement(span, 'Renaming a column that a check names') : defining(change, span);
}

export function checkAlterTable(node: Ast.AlterTable, context: Context): Statement {
  const entry = alteredTable(node, context);
  const { isRunning } = context.viewpoint;
  if (!entry && (isRunning || context.catalog.statements.some((each) => each.node === node)))
    reportMissing('table', node.name, context);
  if (node.actions.length === 0) return emptyBlock(node.span);
  if (!entry) return unknownObject(node.span);
  const position = entry.alterations.findIndex((each) => each.node === node);
  if (position >= 0 || isRunning) return alteration(node, entry, position, context);
  // In a body it is no part of the table's history, and may be meant for another state of the table.
  return (
    quietly(context, (quiet) => alteration(node, entry, position, quiet)) ??
    unsupportedStatement(node.span, 'ALTER TABLE in a body, of a table that the sources define differently,')
  );
}

export function checkAlterSequence(node: Ast.AlterSequence, context: Context): Statement {
  const entry = sequenceEntry(node.name, context);
  if (!entry && context.viewpoint.isRunning) reportMissing('sequence', node.name, context);
  if (entry?.node.kind !== 'createSequence') return unknownObject(node.span);
  const object = alterSequence(sequenceAfter(entry, entry.node, context.viewpoint.at, context), node.options);
  const { record } = definedSequence(entry, object, context);
  const { restart } = node.options;
  return defining(
    { action: 'alter-sequence', object, record, restart: restart === null ? object.counter.start : restart },
    node.span,
  );
}
