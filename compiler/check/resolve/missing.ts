import { type Entry, isLive, type Namespace } from '../../catalog/entries.js';
import { lastPart, qualify, SESSION, written } from '../../catalog/naming.js';
import { isSystemObject } from '../../catalog/system-objects.js';
import * as problems from '../../diagnostics/catalogue/program.js';
import { didYouMean } from '../../diagnostics/suggest.js';
import { qualifiedName } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import { lineOf, type Span } from '../../syntax/source.js';
import type { Context } from '../context.js';
import { goesBySchema, isAccessible } from './search.js';

const ERRORS: Partial<Record<Namespace, typeof problems.unknownObject>> = {
  type: problems.unknownType,
  table: problems.unknownTable,
  procedure: problems.unknownRoutine,
  function: problems.unknownRoutine,
};

export const placeOf = (span: Span): string => `${span.file.path}:${lineOf(span)}`;

/** Why an object of the right name was not found. */
function explain(entry: Entry, context: Context): string {
  const { name, place, node, namespace } = entry;
  const { file, at } = context.viewpoint;
  const full = qualifiedName(name);
  if (place.file === file && place.order >= at) return `${full} is not created until line ${lineOf(node.span)}.`;
  if (!isLive(entry)) return `${full} is created at ${placeOf(node.span)}, but is dropped again.`;
  if (!isAccessible(entry, context)) return `${full} is private to its module. Use PUBLISH in place of ADD.`;
  if (name.module) return `It is in the module ${name.module.name}: write ${full}.`;
  const remedy = goesBySchema(namespace)
    ? `use SET SCHEMA ${name.schema}`
    : `add ${name.schema} to the path with SET PATH or --path`;
  return `It is in the schema ${name.schema}: write ${full}, or ${remedy}.`;
}

/** A hint about an object that has the name but is out of reach. */
export function whereIs(namespace: Namespace, name: string, context: Context): string | undefined {
  const namesakes = context.catalog.namesakes(namespace, name);
  const namesake = namesakes.find(isLive) ?? namesakes[0];
  return namesake && explain(namesake, context);
}

export const namesToSuggest = (namespace: Namespace, { catalog, run }: Context): Iterable<string> =>
  run.reporter.wantsSuggestions ? catalog.names(namespace) : [];

const hintFor = (namespace: Namespace, name: string, others: Iterable<string>, context: Context): string | undefined =>
  whereIs(namespace, name, context) ?? didYouMean(name, [...namesToSuggest(namespace, context), ...others]);

/** Whether only a server can tell what the name means. A temporary table may be declared by whoever calls. */
export function belongsToServer(namespace: Namespace, name: Ast.QualifiedName, context: Context): boolean {
  const parts = name.parts.map((part) => part.name);
  if (isSystemObject(namespace, parts)) return true;
  if (!goesBySchema(namespace)) return false;
  const { schema = '', name: own } = qualify(name, { schema: context.schema });
  return (schema === SESSION && !context.viewpoint.isRunning) || isSystemObject(namespace, [schema, own]);
}

/** Reports a name that was not found, at its first use only. `others` are more names to suggest. */
export function reportMissing(
  namespace: Namespace,
  name: Ast.QualifiedName,
  context: Context,
  others: Iterable<string> = [],
): void {
  if (belongsToServer(namespace, name, context)) return;
  const { reporter, run, allowMissing } = context;
  const bySchema = goesBySchema(namespace) || namespace === 'module';
  const shown = bySchema ? qualifiedName(qualify(name, { schema: context.schema })) : written(name);
  const key = `${namespace} ${shown} ${run.setup.missingInEachFile ? name.span.file.path : ''}`;
  if (run.missing.has(key)) {
    if (!allowMissing) reporter.faultCount++;
    return;
  }
  if (reporter === run.reporter) run.missing.add(key);
  const problem = allowMissing ? problems.missingObject : (ERRORS[namespace] ?? problems.unknownObject);
  reporter.report(name.span, problem(namespace, shown, hintFor(namespace, lastPart(name).name, others, context)));
}
