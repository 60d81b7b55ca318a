// Where a name is looked for.
import type { Entry, Home, Namespace } from '../../catalog/entries.js';
import { canonicalSchema, lastPart, PUBLIC, qualify, SESSION } from '../../catalog/naming.js';
import type * as Ast from '../../syntax/ast/index.js';
import { type Context, contextOf } from '../context.js';

/** Whether the unqualified names of a namespace go by CURRENT SCHEMA, rather than by CURRENT PATH. */
export const goesBySchema = (namespace: Namespace): boolean => namespace === 'table' || namespace === 'sequence';

function moduleHome(schema: string, name: string, context: Context): Home {
  const [entry] = context.catalog.find('module', { schema }, name, context.viewpoint);
  if (entry?.node.kind !== 'createAlias') return { schema, module: { name, spelling: name } };
  const target = qualify(entry.node.target, entry.place);
  return { schema: target.schema, module: target };
}

function homesBySchema(qualifier: string | undefined, { schema, settings, run }: Context): Home[] {
  if (qualifier !== undefined) return [{ schema: canonicalSchema(qualifier) }];
  const libraryList = settings.dialect.systemNaming ? [...run.setup.libraries, SESSION] : [];
  return [canonicalSchema(schema), ...libraryList, PUBLIC].map((name) => ({ schema: name }));
}

/** The places to search, in order. `a.b` is in the current module, in the schema `a`, or in a module `a` on the path. */
function homesOf(namespace: Namespace, { parts }: Ast.QualifiedName, context: Context): Home[] {
  const qualifier = parts.at(-2)?.name;
  if (goesBySchema(namespace)) return homesBySchema(qualifier, context);
  const { module, path } = context;
  const own = module && (qualifier ?? module.name) === module.name ? [{ schema: module.schema, module }] : [];
  if (qualifier === undefined) return [...own, ...path.map((schema) => ({ schema }))];
  const schema = parts.at(-3)?.name;
  if (schema !== undefined) return [moduleHome(schema, qualifier, context), { schema: qualifier }];
  const modules = [...path, PUBLIC].map((each) => moduleHome(each, qualifier, context));
  return [...own, { schema: canonicalSchema(qualifier) }, ...modules];
}

export const isAccessible = ({ published, name }: Entry, { module }: Context): boolean =>
  published || (name.schema === module?.schema && name.module?.name === module?.name);

function noteUse(entry: Entry, { run, viewpoint }: Context): void {
  run.uses.set(viewpoint.at, (run.uses.get(viewpoint.at) ?? new Set<Entry>()).add(entry));
}

/** Every object that a name can mean, the nearest first. */
export function search(namespace: Namespace, name: Ast.QualifiedName, context: Context): Entry[] {
  const wanted = lastPart(name).name;
  if (!context.catalog.hasAnyNamed(wanted)) return [];
  const entries: Entry[] = [];
  for (const home of homesOf(namespace, name, context)) {
    for (const entry of context.catalog.find(namespace, home, wanted, context.viewpoint)) {
      if (!entries.includes(entry) && isAccessible(entry, context)) entries.push(entry);
    }
  }
  for (const entry of goesBySchema(namespace) ? entries.slice(0, 1) : entries) noteUse(entry, context);
  return entries;
}

/** The table or sequence at the end of a chain of aliases. It reports nothing. */
export function searchThroughAliases(
  namespace: Namespace,
  name: Ast.QualifiedName,
  context: Context,
): Entry | undefined {
  const passed = new Set<Entry>();
  let [entry] = search(namespace, name, context);
  while (entry?.node.kind === 'createAlias' && !passed.has(entry)) {
    passed.add(entry);
    [entry] = search(namespace, entry.node.target, contextOf(entry, context.run));
  }
  return entry;
}
