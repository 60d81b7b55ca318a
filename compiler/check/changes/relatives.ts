// The objects that refer to a table. Its own definition does not list them.
import type { Entry, Namespace } from '../../catalog/entries.js';
import type { ForeignKey, Table } from '../../ir/index.js';
import { qualifiedName } from '../../ir/types.js';
import type { Context } from '../context.js';
import { definitionOf } from '../definitions/table-definition.js';
import type { TableShape } from '../definitions/table-shape.js';
import { tableOf } from '../definitions/tables.js';

/** A renamed table keeps its columns. */
export const isSameTable = (a: Table, b: Table): boolean =>
  qualifiedName(a) === qualifiedName(b) || a.columns === b.columns;

export const entriesOf = (namespace: Namespace, { catalog }: Context): Entry[] =>
  [...catalog.names(namespace)].flatMap((name) => catalog.namesakes(namespace, name)).filter(({ nested }) => !nested);

/** Those that exist when `table` is changed. A file that sorts before the table's own runs after all the definitions. */
export function entriesBeside(table: Table, namespace: Namespace, context: Context): Entry[] {
  const { viewpoint, catalog } = context;
  const versions = catalog.namesakes('table', table.name).filter(({ name }) => name.schema === table.schema);
  const now = versions.every(({ place }) => place.order > viewpoint.at) ? Number.POSITIVE_INFINITY : viewpoint.until;
  return entriesOf(namespace, context).filter(({ place, endedAt = now }) => place.order < now && endedAt >= now);
}

export type Reference = readonly [child: TableShape, key: ForeignKey];

/** The foreign keys of all the tables that exist when `table` is changed. */
export const foreignKeys = (table: Table, context: Context): Reference[] =>
  entriesBeside(table, 'table', context).flatMap((entry) => {
    const resolved = entry.node.kind === 'createAlias' ? undefined : tableOf(entry, context);
    if (resolved?.kind !== 'table') return [];
    const keys = definitionOf(resolved.table).constraints.filter((key) => key.kind === 'foreignKey');
    return keys.map((key): Reference => [resolved.table, key]);
  });
