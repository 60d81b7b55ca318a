// Checks dynamic SQL whose text is known at compile time. A fault is an error only if it is certain and unexpected.
import type { Catalog } from '../../catalog/catalog.js';
import { failingDynamicSql } from '../../diagnostics/catalogue/dynamic.js';
import type { Problem } from '../../diagnostics/problem.js';
import { Reporter } from '../../diagnostics/reporter.js';
import type * as Ast from '../../syntax/ast/index.js';
import { SourceFile, type Span, textOf } from '../../syntax/source.js';
import { unobserved } from '../context.js';
import type { BodyContext } from '../statements/common.js';
import { hasGeneralHandler, hasHandlerFor } from '../statements/handlers.js';
import { type ConstantText, constantTexts, sourceSpan } from './constant-text.js';
import { isDefinition, parseDynamic, surveyStatement } from './step.js';

/** Keeps the first error, which is the one that PREPARE would raise. */
class FirstError extends Reporter {
  found: { readonly span: Span; readonly problem: Problem } | undefined;

  override report(span: Span, problem: Problem): void {
    if (problem.kind.severity === 'error') this.found ??= { span, problem };
    super.report(span, problem);
  }
}

/** DDL that the catalog does not follow: what is in a string, and ALTER and RENAME, which may be in a body. */
const UNSEEN_DDL = /'\s*(?:CREATE|ALTER|RENAME|DECLARE\s+GLOBAL)\s(?:[^']|'')*|\b(?:ALTER|RENAME)\s+TABLE\s[^;']*/gi;
const WORD = /[\p{L}\d_@#$]+/gu;

interface UnseenDdl {
  readonly isDynamic: boolean;
  readonly words: ReadonlySet<string>;
}

const scans = new WeakMap<Catalog, UnseenDdl>();

function unseenDdl(catalog: Catalog): UnseenDdl {
  const known = scans.get(catalog);
  if (known) return known;
  const files = new Set([...catalog.entries, ...catalog.statements].map(({ place }) => place.file));
  const texts = [...files].flatMap(({ text }) => text.match(UNSEEN_DDL) ?? []);
  const words = new Set(texts.flatMap((text) => text.toUpperCase().match(WORD) ?? []));
  const scan = { isDynamic: texts.some((text) => text.startsWith("'")), words };
  scans.set(catalog, scan);
  return scan;
}

/** Whether the fault will still be there when the statement runs, with other objects or in another schema. */
function outlook(span: Span, { catalog }: BodyContext): 'certain' | 'possible' | 'mended' {
  const name = textOf(span).toUpperCase().match(WORD)?.at(-1) ?? '';
  const { isDynamic, words } = unseenDdl(catalog);
  if (words.has(name)) return 'mended';
  const namespaces = ['table', 'sequence', 'procedure', 'function', 'type', 'variable'] as const;
  const isElsewhere = namespaces.some((namespace) => catalog.namesakes(namespace, name).length > 0);
  return isDynamic || isElsewhere ? 'possible' : 'certain';
}

function checkConstantText(text: ConstantText, context: BodyContext): void {
  const file = new SourceFile('', text.map(({ value }) => value).join(''));
  const reporter = new FirstError(context.settings.dialect.name);
  const node = reporter.attempt(() => parseDynamic(file, reporter));
  const inner = { ...context, reporter, scope: undefined, module: undefined };
  if (node && !isDefinition(node)) unobserved(context.run, () => reporter.attempt(() => surveyStatement(node, inner)));

  const { found } = reporter;
  const span = found?.span.file === file ? sourceSpan(text, found.span) : undefined;
  if (!found || !span) return;
  const chance = node ? outlook(found.span, context) : 'certain';
  const sqlstate = reporter.diagnostics.find(({ severity }) => severity === 'error')?.sqlstate;
  if (chance === 'mended' || (sqlstate && hasHandlerFor(sqlstate, context))) return;
  const { problem } = found;
  const isError = chance === 'certain' && !hasGeneralHandler('sqlexception', context);
  context.reporter.report(span, isError ? problem : failingDynamicSql(problem.message, problem.hint));
}

export function checkConstantSql(
  nodes: readonly Ast.Statement[],
  declarations: readonly Ast.Declaration[],
  context: BodyContext,
): void {
  // Only the first reading of the sources looks ahead. When a statement runs, its own text is all that counts.
  if (context.run.moment || context.markers) return;
  for (const text of constantTexts(nodes, declarations)) checkConstantText(text, context);
}
