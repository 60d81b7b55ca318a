import * as problems from '../../diagnostics/catalogue/queries.js';
import { fail } from '../../diagnostics/reporter.js';
import { readColumn } from '../../ir/build.js';
import type { CommonScan, CommonTable, Query, Relation } from '../../ir/index.js';
import { countScans, holdsChange } from '../../ir/tables.js';
import { bottomUp } from '../../ir/walk.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Context } from '../context.js';
import { filtered } from './conditions.js';
import { checkQueryBody } from './index.js';
import { checkRecursion, isRecursive } from './recursion.js';
import { bound, columnFor, projected } from './results.js';
import { withSources } from './row-scope.js';
import { type Derived, derivedFrom, renamed } from './sources.js';

/** The query with the column names that the common table lists. */
export function withListedNames(query: Query, node: Ast.CommonTable): Query {
  if (!node.columns) return query;
  const { relation, columns } = renamed(derivedFrom(query), node.columns, node.name.span);
  const bindings = columns.map((column) => bound(column, column.value));
  return { ...projected(relation, bindings), span: query.span };
}

/** A context in which the table's name gives a scan with the columns of `model`. `*` leaves out the `hidden` one. */
export function withCommonTable(
  table: CommonTable,
  model: Pick<Query, 'columns' | 'open'>,
  context: Context,
  hidden?: string,
): Context {
  const scan = (): Derived => {
    const columns = model.columns.map((column) => columnFor(column, column));
    const derived = derivedFrom({ ...model, relation: { kind: 'common', table, columns }, columns });
    return { ...derived, columns: derived.columns.map((column) => ({ ...column, hidden: column.name === hidden })) };
  };
  return withSources(context, [], { commonTables: new Map([[table.name, scan]]) });
}

/** A table that is read once stands in the place of its scan, so that FETCH FIRST can end a recursion. */
function defined(table: CommonTable, definition: Query, input: Relation): Relation {
  const scans = countScans(table, input);
  // A data change runs once, however often it is read.
  if (scans > 1 || holdsChange((walk) => walk.relation(definition.relation)))
    return { kind: 'with', table, definition, input };
  if (scans === 0) return input;
  const inlined = ({ columns }: CommonScan): Relation => ({
    kind: 'project',
    input: definition.relation,
    bindings: columns.map((column, position) => ({
      column,
      value: readColumn(definition.columns[position] ?? column),
    })),
  });
  const relation = (node: Relation): Relation => {
    // The tests above the scan can now move into the definition.
    if (node.kind === 'filter') return filtered(node.input, node.condition);
    return node.kind === 'common' && node.table === table ? inlined(node) : node;
  };
  return bottomUp({ relation }).relation(input);
}

export function withCommonTables(
  nodes: readonly Ast.CommonTable[],
  context: Context,
  check: (context: Context) => Query,
): Query {
  const [node, ...rest] = nodes;
  if (!node) return check(context);
  const twin = rest.find(({ name }) => name.name === node.name.name);
  if (twin) fail(twin.name.span, problems.duplicateCommonTable(twin.name.name));

  const table: CommonTable = { name: node.name.name, spelling: node.name.spelling };
  const definition = isRecursive(node)
    ? checkRecursion(node, context)
    : withListedNames(checkQueryBody(node.query, context), node);
  const query = withCommonTables(rest, withCommonTable(table, definition, context, node.search?.set.name), check);
  return { ...query, relation: defined(table, definition, query.relation) };
}
