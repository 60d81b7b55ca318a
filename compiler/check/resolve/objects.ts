import { qualify, written } from '../../catalog/naming.js';
import type { GlobalVariable, Query, SqlType, Table } from '../../ir/index.js';
import { qualifiedName, UNKNOWN } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Context } from '../context.js';
import { globalOf } from '../definitions/globals.js';
import { sequenceTypeOf } from '../definitions/sequences.js';
import type { TableShape } from '../definitions/table-shape.js';
import { tableOf } from '../definitions/tables.js';
import { type Condition, lookUp } from '../scope.js';
import { belongsToServer, namesToSuggest, reportMissing } from './missing.js';
import { search } from './search.js';

export interface ResolvedView {
  readonly kind: 'view';
  readonly table: Table;
  readonly query: Query;
  readonly checkOption?: Ast.CreateView['checkOption'];
}

/** The columns of an `unknown` table are not known: it is missing, faulty or the server's own. */
export type ResolvedTable =
  | { readonly kind: 'table'; readonly table: TableShape }
  | ResolvedView
  | { readonly kind: 'unknown'; readonly name: string };

/** Follows aliases, and reports a table that is missing. */
export function resolveTable(name: Ast.QualifiedName, context: Context): ResolvedTable {
  const [entry] = search('table', name, context);
  if (!entry) reportMissing('table', name, context);
  const resolved = entry && tableOf(entry, context, name.span);
  if (resolved?.kind === 'table' && resolved.table.temporary?.declared === false)
    context.temporaries?.add(resolved.table);
  return resolved ?? { kind: 'unknown', name: written(name) };
}

/** The type of a sequence's values. */
export function resolveSequence(name: Ast.QualifiedName, context: Context): SqlType {
  const [entry] = search('sequence', name, context);
  if (!entry) reportMissing('sequence', name, context);
  return (entry && sequenceTypeOf(entry, context.run, name.span)) ?? UNKNOWN;
}

const unknownGlobal = (name: Ast.QualifiedName): GlobalVariable => ({
  ...qualify(name, { schema: undefined }),
  type: UNKNOWN,
  constant: false,
  span: name.span,
});

/** A global or module variable. One that is faulty or the server's own has an unknown type. */
export function findGlobal(name: Ast.QualifiedName, context: Context): GlobalVariable | undefined {
  const [entry] = search('variable', name, context);
  if (!entry && !belongsToServer('variable', name, context)) return undefined;
  return (entry && globalOf(entry, context.run, name.span)) ?? unknownGlobal(name);
}

/**
 * With `allowMissing`, takes a name that means nothing as a missing variable where that is the likely cause: a schema
 * off the path has it, or its qualifier can only be a schema or a module. Any other name is a misspelling.
 */
export function assumeGlobal(name: Ast.QualifiedName, context: Context): GlobalVariable | undefined {
  const { allowMissing, catalog, rows, scope } = context;
  const qualifier = name.parts.at(-2)?.name;
  const isLocal = lookUp(scope, ({ qualifiers }) => qualifiers.find((each) => each === qualifier)) !== undefined;
  const isLikely =
    qualifier === undefined ? catalog.namesakes('variable', written(name)).length > 0 : !rows && !isLocal;
  if (!allowMissing || !isLikely) return undefined;
  reportMissing('variable', name, context);
  return unknownGlobal(name);
}

export const globalNames = (context: Context): Iterable<string> => namesToSuggest('variable', context);

/** A condition of a module. */
export function findCondition(name: Ast.QualifiedName, context: Context): Condition | undefined {
  const [entry] = search('condition', name, context);
  if (!entry)
    return belongsToServer('condition', name, context) ? { id: written(name), sqlstate: undefined } : undefined;
  const sqlstate = entry.node.kind === 'createCondition' ? entry.node.sqlstate?.value : undefined;
  return { id: qualifiedName(entry.name), sqlstate };
}
