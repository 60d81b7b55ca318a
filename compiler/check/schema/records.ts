// What the database remembers of each object, so that dynamic SQL can be compiled against it.
import type { StoredDefinition } from '../../../runtime/schema/definitions.js';
import type { Entry, Home, Namespace } from '../../catalog/entries.js';
import { lastPart, qualify } from '../../catalog/naming.js';
import type { DefinedObject, ObjectName, SequenceDefinition, TableDefinition } from '../../ir/index.js';
import { objectText } from '../../ir/quoted-names.js';
import type * as Ast from '../../syntax/ast/index.js';
import { isDds } from '../../syntax/dds/index.js';
import { lineOf, type Span, textOf } from '../../syntax/source.js';
import type { Context } from '../context.js';
import { defineIndex } from '../definitions/indexes.js';
import { definitionOf } from '../definitions/table-definition.js';
import type { ResolvedTable } from '../resolve/objects.js';
import { factsOf, sequenceFacts, tableFacts } from './facts.js';
import { aliasText, sequenceText, tableText } from './source-text.js';

/** Overloads share a handle, and add their signature to make a key. */
export const handleOf = (namespace: Namespace, home: Home, name: string, signature?: string): string =>
  `${namespace} ${objectText({ ...home, name })}${signature === undefined ? '' : `(${signature})`}`;

export const schemaHandle = (schema = ''): string => `schema ${objectText({ schema: undefined, name: schema })}`;

export const storedKeyOf = ({ namespace, name, signature, node }: Entry): string =>
  handleOf(namespace, name, name.name, node.kind === 'createRoutine' ? signature : undefined);

const tableHandle = (name: ObjectName): string => handleOf('table', name, name.name);

function handlesOf({ node, name, namespace, place }: Entry): string[] {
  const specific = node.kind === 'createRoutine' && node.traits.specific;
  const systemName = 'systemName' in node && node.systemName?.name;
  return [
    schemaHandle(name.schema),
    name.module && handleOf('module', { schema: name.schema }, name.module.name),
    node.kind === 'createRoutine' && handleOf(namespace, name, name.name),
    specific && handleOf('specific', name, lastPart(specific).name),
    systemName && handleOf('table', name, systemName),
    (node.kind === 'createIndex' || node.kind === 'createTrigger') && tableHandle(qualify(node.table, place)),
  ].flatMap((handle) => handle || []);
}

/** PostgreSQL's text has no room for a NUL, or for half a surrogate pair. */
const statementText = (span: Span): string => textOf(span).replace(/[\0\p{Surrogate}]/gu, ' ');

function sourceOf({ node, name, published }: Entry): string {
  const { file } = node.span;
  if (isDds(file.path)) return file.text;
  if (!name.module) return statementText(node.span);
  const module = objectText({ schema: name.schema, name: name.module.name });
  return `ALTER MODULE ${module} ${published ? 'PUBLISH' : 'ADD'} ${statementText(node.span)}`;
}

function recordOf(entry: Entry, { run }: Context, details: Partial<StoredDefinition>): StoredDefinition {
  const { node, name, place } = entry;
  const { dialect, collation } = place.settings ?? run.setup.settings;
  return {
    key: storedKeyOf(entry),
    kind: node.kind === 'createAlias' ? 'alias' : entry.namespace,
    schema: name.schema ?? '',
    module: name.module?.name ?? '',
    name: name.name,
    handles: handlesOf(entry),
    source: details.source ?? sourceOf(entry),
    file: node.span.file.path,
    line: lineOf(node.span),
    currentSchema: place.schema,
    currentPath: place.path,
    rules: { dialect: dialect.name, collation },
    ...details,
  };
}

/** A view goes down with what it reads. */
function tablesReadBy({ place }: Entry, { run }: Context): string[] {
  const reached = new Set(run.uses.get(place.order));
  for (const entry of reached) {
    if (entry.node.kind === 'createView') for (const next of run.uses.get(entry.place.order) ?? []) reached.add(next);
  }
  return [...reached].filter((entry) => entry.namespace === 'table' && entry.place !== place).map(storedKeyOf);
}

function needsOf({ table, constraints }: TableDefinition): string[] | undefined {
  const types = table.columns.flatMap(({ type }) =>
    type.kind === 'distinct' ? handleOf('type', type.name, type.name.name) : [],
  );
  const parents = constraints.flatMap((each) => (each.kind === 'foreignKey' ? tableHandle(each.parent) : []));
  const keys = new Set([...types, ...parents]);
  keys.delete(tableHandle(table));
  return keys.size > 0 ? [...keys] : undefined;
}

export function definedTable(entry: Entry, resolved: ResolvedTable, context: Context): DefinedObject | undefined {
  if (resolved.kind === 'unknown') return undefined;
  const { table } = resolved;
  if (entry.node.kind === 'rename' && !entry.node.to) {
    return {
      object: undefined,
      record: recordOf(entry, context, { kind: 'alias', source: aliasText(entry.name, table) }),
    };
  }
  const facts = tableFacts(table);
  if (resolved.kind === 'table') {
    const object = definitionOf(resolved.table);
    return {
      object,
      record: recordOf(entry, context, { source: tableText(resolved.table), facts, needs: needsOf(object) }),
    };
  }
  const handles = [...handlesOf(entry), ...tablesReadBy(entry, context)];
  return {
    object: { kind: 'view', table, query: resolved.query },
    record: recordOf(entry, context, { kind: 'view', facts, handles }),
  };
}

export const definedSequence = (entry: Entry, object: SequenceDefinition, context: Context): DefinedObject => ({
  object,
  record: recordOf(entry, context, { source: sequenceText(object, context.settings), facts: sequenceFacts(object) }),
});

/** Anything but a table, a view or a sequence. */
export function definedOther(entry: Entry, context: Context): DefinedObject {
  const { node, name } = entry;
  const object = node.kind === 'createIndex' ? defineIndex(node, name, context) : undefined;
  const handles = [...new Set([...handlesOf(entry), ...(object ? [tableHandle(object.table)] : [])])];
  return { object, record: recordOf(entry, context, { handles, facts: factsOf(entry, context) }) };
}

export function definedSchema({ name: { name }, span }: Ast.CreateSchema, { schema, path }: Context): DefinedObject {
  const place = { file: span.file.path, line: lineOf(span), currentSchema: schema, currentPath: path };
  const source = `CREATE SCHEMA ${objectText({ schema: undefined, name })}`;
  const record = {
    key: schemaHandle(name),
    kind: 'schema',
    schema: name,
    module: '',
    name,
    handles: [],
    source,
    ...place,
  };
  return { object: undefined, record };
}
