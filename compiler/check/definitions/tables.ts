// What the name of a table, view or alias stands for.
import type { Entry, Viewpoint } from '../../catalog/entries.js';
import { lastPart } from '../../catalog/naming.js';
import type { ObjectName } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import { selectFrom } from '../../syntax/nodes.js';
import type { Span } from '../../syntax/source.js';
import { type Context, contextAt, quietly } from '../context.js';
import { checkQuery } from '../queries/index.js';
import { type ResolvedTable, resolveTable } from '../resolve/objects.js';
import type { Scope } from '../scope.js';
import { alterShape } from './altered-shape.js';
import { columnsOfQuery, withSystemNames } from './columns.js';
import { guarded, lazily, type Meaning } from './lazy.js';
import { createShape, type TableShape } from './table-shape.js';

/** A recursive view is `WITH view (columns) AS (query) SELECT * FROM view`. */
function asCommonTable({ name: qualified, columns, query }: Ast.CreateView): Ast.Query {
  const { span } = query;
  const name = lastPart(qualified);
  return {
    ...selectFrom({ kind: 'table', name: { parts: [name], span }, span }),
    with: [{ name, columns, query, span }],
  };
}

function defineView(node: Ast.CreateView, name: ObjectName, context: Context): ResolvedTable | undefined {
  const query = checkQuery(node.recursive ? asCommonTable(node) : node.query, context);
  const columns = columnsOfQuery(query, node.columns, name, context);
  return (
    columns && {
      kind: 'view',
      table: { ...name, columns: withSystemNames(columns, context) },
      query,
      checkOption: node.checkOption,
    }
  );
}

export function defineTable({ node, name }: Pick<Entry, 'node' | 'name'>, context: Context): ResolvedTable | undefined {
  if (node.kind === 'createView') return defineView(node, name, context);
  if (node.kind === 'createAlias') return resolveTable(node.target, context);
  if (node.kind === 'rename') {
    const before = resolveTable(node.name, context);
    // A new system name is one more name for the same table.
    if (!node.to) return before;
    if (before.kind === 'table') return { ...before, table: { ...before.table, ...name } };
    return before.kind === 'view' ? { ...before, table: { ...before.table, ...name } } : before;
  }
  const table = node.kind === 'createTable' ? createShape(node, name, context) : undefined;
  return table && { kind: 'table', table };
}

/** A table in a body may be made from the body's variables. Its faults are reported there, where those are known. */
const createdTable: Meaning<ResolvedTable> = lazily((entry, context) =>
  entry.nested ? quietly(context, (quiet) => defineTable(entry, quiet)) : defineTable(entry, context),
);

/** The shapes of each table: as it was created, and after each alteration that has been needed so far. */
const histories = new WeakMap<TableShape, TableShape[]>();

/** A statement in a file that sorts before the table's own does not depend on that order, and sees them all. */
function alterationsSeen({ alterations, place }: Entry, { at, until }: Viewpoint): number {
  return at < place.order ? alterations.length : alterations.findLastIndex(({ place }) => place.order < until) + 1;
}

/** The table after its first `count` alterations. */
export function shapeAfter(entry: Entry, count: number, { run }: Context, use?: Span): ResolvedTable | undefined {
  const created = createdTable(entry, run, use);
  if (created?.kind !== 'table' || count === 0) return created;
  const history = histories.get(created.table) ?? [created.table];
  histories.set(created.table, history);
  for (const { node, place } of entry.alterations.slice(history.length - 1, count)) {
    const before = history.at(-1) ?? created.table;
    // It stands in for the result meanwhile, since a new column may be anchored to the table itself.
    const position = history.push(before) - 1;
    history[position] =
      guarded(node.span, run.reporter, () => alterShape(before, node, contextAt(place, run))) ?? before;
  }
  return { kind: 'table', table: history[count] ?? created.table };
}

/** What each routine has declared or altered so far. It may declare one name twice, or take the types from its variables. */
const declarations = new WeakMap<Scope['owner'], Map<string | undefined, ResolvedTable>>();

export function noteDeclaration({ keys: [key] }: Entry, table: ResolvedTable, { scope }: Context): void {
  if (scope) declarations.set(scope.owner, (declarations.get(scope.owner) ?? new Map()).set(key, table));
}

export function tableOf(entry: Entry, context: Context, use?: Span): ResolvedTable | undefined {
  const declared = context.scope && declarations.get(context.scope.owner)?.get(entry.keys[0]);
  return declared ?? shapeAfter(entry, alterationsSeen(entry, context.viewpoint), context, use);
}
