// JSON_VALUE, JSON_QUERY and JSON_EXISTS, and what the columns of JSON_TABLE share with them.

import type { Extraction } from '../../../runtime/json/extract.js';
import { conversionRulesOf } from '../../dialect.js';
import { apply, literal, unsupported } from '../../ir/build.js';
import type { Expression, ScalarType, SqlType } from '../../ir/index.js';
import { BOOLEAN, isScalar, sourceOf } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Span } from '../../syntax/source.js';
import { convert } from '../../values/convert.js';
import { textLiteral } from '../../values/strings/literal.js';
import { type Context, siteAt } from '../context.js';
import { checkExpression } from '../expressions/index.js';
import { resolveType } from '../resolve/types.js';
import { checkDocument, checkFunctionPath, jsonType, listOf, wrongType } from './operands.js';

function checkFallback(node: Ast.JsonFallback | undefined, type: SqlType, context: Context): Expression {
  if (!node || node.kind === 'null' || node.kind === 'error') return literal(null, type);
  const value =
    node.kind === 'default'
      ? checkExpression(node.value, context)
      : textLiteral(node.kind === 'emptyArray' ? '[]' : '{}', context.settings);
  return convert(value, type, 'storage', siteAt(context, node.span));
}

function extractedType(type: SqlType, asJson: boolean, span: Span, context: Context): ScalarType {
  const source = type.kind === 'unknown' ? jsonType(context) : sourceOf(type);
  const fits = !asJson || source.kind === 'string' || source.kind === 'binary';
  return fits && isScalar(source) ? source : wrongType(span, 'result', type);
}

/** `asJson` is set for JSON_QUERY and for a column with FORMAT JSON. */
export function checkExtraction(
  node: Ast.JsonPathOptions & { readonly span: Span },
  type: SqlType,
  asJson: boolean,
  context: Context,
): { how: Extraction; fallbacks: Expression } {
  const how: Extraction = {
    type: extractedType(type, asJson, node.span, context),
    rules: conversionRulesOf(context.settings.dialect),
    ...(asJson && { wrapper: node.wrapper ?? 'without' }),
    ...(node.omitQuotes && { omitQuotes: true }),
    ...(node.onEmpty?.kind === 'error' && { raisesOnEmpty: true }),
    ...(node.onError?.kind === 'error' && { raisesOnError: true }),
  };
  const fallbacks = listOf([node.onEmpty, node.onError].map((fallback) => checkFallback(fallback, type, context)));
  if (how.type.kind !== 'binary') return { how, fallbacks };
  return { how, fallbacks: unsupported(node.span, 'A binary result of a JSON path', [fallbacks], fallbacks.type) };
}

const EXISTS_ON_ERROR: Partial<Record<Ast.JsonFallback['kind'], boolean | null | 'error'>> = {
  true: true,
  false: false,
  error: 'error',
};

export function checkPathFunction(node: Ast.JsonPathFunction, context: Context): Expression {
  const operands = [checkDocument(node.input, context), checkFunctionPath(node.path, context)];
  if (node.kind === 'jsonExists') {
    const onError = EXISTS_ON_ERROR[node.onError?.kind ?? 'false'] ?? null;
    return apply({ runtime: 'jsonExists', yieldsNull: true }, operands, BOOLEAN, [onError]);
  }
  const type = node.returning ? resolveType(node.returning, context) : jsonType(context);
  const { how, fallbacks } = checkExtraction(node, type, node.kind === 'jsonQuery', context);
  return apply({ runtime: 'jsonExtract', yieldsNull: true, warns: true }, [...operands, fallbacks], type, [how]);
}
