// ORDER BY, OFFSET and FETCH FIRST.

import { written } from '../../catalog/naming.js';
import * as problems from '../../diagnostics/catalogue/queries.js';
import { fail } from '../../diagnostics/reporter.js';
import { apply, unsupported } from '../../ir/build.js';
import type { Expression, Key, Query, Relation, SortKey } from '../../ir/index.js';
import { BIGINT } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Span } from '../../syntax/source.js';
import { comparerFor } from '../../values/compare.js';
import { convert } from '../../values/convert.js';
import { type Context, siteAt } from '../context.js';
import { checkExpression } from '../expressions/index.js';
import { isMovable } from './conditions.js';
import { type Source, withSources } from './row-scope.js';
import { sameExpression } from './same-expression.js';
import { derivedFrom } from './sources.js';

export const keyOf = (value: Expression, span: Span, context: Context): Key => ({
  value,
  comparer: comparerFor(value.type, siteAt(context, span)),
});

/** Null sorts above every value, unless the key says otherwise. */
export function checkSortKey(
  node: Ast.SortKey,
  context: Context,
  value = node.orderOf ? unsupported(node.span, 'ORDER OF') : checkExpression(node.value, context),
): SortKey {
  const { descending, nulls, span } = node;
  return { ...keyOf(value, span, context), descending, nullsFirst: nulls ? nulls === 'first' : descending };
}

/** The keys by which a query ends up sorted, if they can be computed again. */
export function finalOrder(node: Relation): readonly SortKey[] | undefined {
  if (node.kind === 'limit' || node.kind === 'with') return finalOrder(node.input);
  return node.kind === 'sort' && node.keys.every(({ value }) => isMovable(value)) ? node.keys : undefined;
}

/** ORDER OF is built for the only table of a FROM clause. */
export function inheritedKeys({ orderOf }: Ast.SortKey, { rows }: Context): readonly SortKey[] | undefined {
  const [only, ...others] = rows?.sources ?? [];
  return orderOf && only?.name === orderOf.name && others.length === 0 ? only.order : undefined;
}

/** The result column that a sort key names by its position or its name. */
export function resultValue({ value }: Ast.SortKey, { columns, open }: Omit<Source, 'name'>): Expression | undefined {
  if (value.kind === 'number' && /^\d+$/.test(value.text)) {
    if (open) return unsupported(value.span, 'A column of an unknown table');
    return (
      columns[Number(value.text) - 1]?.value ??
      fail(value.span, problems.sortPositionOutOfRange(value.text, columns.length))
    );
  }
  if (value.kind !== 'name' || value.parts.length > 1) return undefined;
  const [first, ...rest] = columns.filter(({ name }) => name === value.parts[0]?.name);
  if (first && !rest.every((other) => sameExpression(first.value, other.value))) {
    fail(value.span, problems.ambiguousColumn(first.name, []));
  }
  return first?.value;
}

export const sorted = (input: Relation, keys: readonly SortKey[]): Relation =>
  keys.length > 0 ? { kind: 'sort', input, keys } : input;

/** Sorts something other than a SELECT, of which only the result can be seen. */
export function sortedResult(query: Query, orderBy: readonly Ast.SortKey[], context: Context): Query {
  const result = derivedFrom(query);
  const inner = withSources(context, [{ ...result, name: undefined }]);
  const keys = orderBy.map((key) => {
    const value = resultValue(key, result);
    if (!value && key.value.kind === 'name' && !result.open) {
      fail(key.value.span, problems.sortNameNotInResult(written(key.value)));
    }
    return checkSortKey(key, inner, value);
  });
  return { ...query, relation: sorted(query.relation, keys) };
}

function checkCount(
  node: Ast.Expression | undefined,
  runtime: 'rowLimit' | 'rowOffset',
  context: Context,
): Expression | undefined {
  if (!node) return undefined;
  const value = convert(
    checkExpression(node, withSources(context, [])),
    BIGINT,
    'implicit',
    siteAt(context, node.span),
  );
  const isValid = value.kind === 'literal' && typeof value.value === 'number' && value.value >= 0;
  return isValid ? value : apply({ runtime, takesNull: true }, [value], BIGINT);
}

export function limited(
  input: Relation,
  { offset, limit }: Pick<Ast.Query, 'offset' | 'limit'>,
  context: Context,
): Relation {
  if (!offset && !limit) return input;
  return {
    kind: 'limit',
    input,
    offset: checkCount(offset, 'rowOffset', context),
    count: checkCount(limit, 'rowLimit', context),
  };
}
