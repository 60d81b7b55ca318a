import { lastPart } from '../../catalog/naming.js';
import * as problems from '../../diagnostics/catalogue/queries.js';
import { fail } from '../../diagnostics/reporter.js';
import { didYouMean } from '../../diagnostics/suggest.js';
import type { Named, SqlType } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import { type Context, withRows } from '../context.js';
import { checkExpression } from '../expressions/index.js';
import { UNNAMED } from './results.js';
import { designated, type RowScope, reference, type Source, type SourceColumn } from './row-scope.js';

type Star = Extract<Ast.SelectItem, { kind: 'star' }>;

function sourcesOfStar({ qualifier }: Star, rows: RowScope, context: Context): readonly Source[] {
  if (!qualifier) return rows.sources;
  const chosen = designated({ ...rows, outer: undefined }, qualifier.parts, context);
  if (chosen.length > 0) return chosen;
  const table = lastPart(qualifier);
  const names = rows.sources.flatMap(({ name }) => name ?? []);
  return fail(table.span, problems.unknownCorrelation(table.name, didYouMean(table.name, names)));
}

const expand = (star: Star, sources: readonly Source[]): SourceColumn[] =>
  sources
    .flatMap(({ columns }) => columns)
    .filter(({ hidden, merged }) => !hidden && (star.qualifier || !merged))
    .map((column) => ({ name: column.name, spelling: column.spelling, value: reference(column, star.span) }));

function nameOf(node: Ast.Expression): Named {
  if (node.kind === 'name') return node.parts.at(-1) ?? UNNAMED;
  if (node.kind === 'default') return { name: 'DEFAULT', spelling: 'DEFAULT' };
  return node.kind === 'field' ? node.field : UNNAMED;
}

export function checkSelectList(
  items: readonly Ast.SelectItem[],
  rows: RowScope,
  context: Context,
  wanted: readonly SqlType[],
): Source {
  const columns: SourceColumn[] = [];
  let open = false;
  for (const item of items) {
    if (item.kind === 'star') {
      const sources = sourcesOfStar(item, rows, context);
      columns.push(...expand(item, sources));
      open ||= sources.some((source) => source.open);
    } else {
      const arrayType = wanted[columns.length];
      const value = checkExpression(item.value, withRows(context, arrayType ? { ...rows, arrayType } : rows));
      const { name, spelling } = item.alias ?? nameOf(item.value);
      columns.push({ name, spelling, value });
    }
  }
  return { name: undefined, columns, open };
}
