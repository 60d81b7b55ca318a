// JSON_OBJECT and JSON_ARRAY.
import * as problems from '../../diagnostics/catalogue/json.js';
import { fail } from '../../diagnostics/reporter.js';
import { apply, literal, orElse, readColumn, retype, unsupported } from '../../ir/build.js';
import type { Expression, RuntimeName } from '../../ir/index.js';
import { isDatetime, isNumeric, sourceOf } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import { convert } from '../../values/convert.js';
import { datetimeText } from '../../values/datetime/convert.js';
import { numberText } from '../../values/numbers/text.js';
import type { Site } from '../../values/site.js';
import { asContentOf, asText } from '../../values/strings/convert.js';
import { fitTo } from '../../values/strings/fit.js';
import { isAnyString } from '../../values/strings/types.js';
import { type Context, siteAt } from '../context.js';
import { checkExpression } from '../expressions/index.js';
import { construct } from '../expressions/rows.js';
import { projecting } from '../expressions/subqueries.js';
import { checkQuery } from '../queries/index.js';
import { resolveType } from '../resolve/types.js';
import { arrayOf, asDocument, jsonType, listOf, wrongType } from './operands.js';

type Constructor = Ast.JsonObject | Ast.JsonArray;

function scalarJson(operand: Expression, site: Site): Expression {
  const type = sourceOf(operand.type);
  const value = type === operand.type ? operand : retype(operand, type);
  const written = (runtime: RuntimeName, text: Expression): Expression =>
    apply({ runtime, total: true }, [text], jsonType(site));
  if (type.kind === 'untyped' || type.kind === 'unknown') return retype(value, jsonType(site));
  if (type.kind === 'boolean') return written('jsonBoolean', value);
  if (type.kind === 'string') return written('jsonString', value);
  if (isNumeric(type)) return written('jsonNumber', numberText(value, site, '.'));
  if (isDatetime(type)) return written('jsonString', datetimeText(value, site, site.settings.dialect.json.datetimes));
  return wrongType(site.span, 'value', type);
}

const embedded = (document: Expression, site: Site): Expression =>
  site.settings.dialect.json.checksEmbeddedText
    ? apply({ runtime: 'compactJson' }, [document], jsonType(site))
    : convert(document, jsonType(site), 'implicit', site);

/** A value as JSON text. It stays null if the constructor leaves nulls out. */
function itemOf(operand: Expression, format: Ast.JsonInput['format'], node: Constructor, site: Site): Expression {
  const type = jsonType(site);
  const isJson = format !== undefined || sourceOf(operand.type).kind === 'binary';
  const text = isJson ? embedded(asDocument(operand, format, site), site) : scalarJson(operand, site);
  const onNull = node.onNull ?? (node.kind === 'jsonObject' ? 'null' : 'absent');
  if (onNull === 'absent' || !text.nullable) return text;
  return orElse(text, literal('null', type));
}

function checkItem({ value, format }: Ast.JsonInput, node: Constructor, context: Context): Expression {
  const makesJson = value.kind === 'jsonObject' || value.kind === 'jsonArray' || value.kind === 'jsonQuery';
  return itemOf(
    checkExpression(value, context),
    format ?? (makesJson ? 'json' : undefined),
    node,
    siteAt(context, value.span),
  );
}

function checkMember(member: Ast.JsonObject['members'][number], node: Constructor, context: Context): Expression {
  const site = siteAt(context, member.key.span);
  const key = checkExpression(member.key, context);
  const name = key.type.kind === 'unknown' ? key : (asText(key, site) ?? wrongType(site.span, 'key', key.type));
  const operands = [name, checkItem(member, node, context)];
  return apply({ runtime: 'jsonMember', takesNull: true, yieldsNull: true }, operands, jsonType(site));
}

/** The members or elements, each as JSON text. An aggregate has one. */
export const checkParts = (node: Constructor, context: Context): Expression[] =>
  node.kind === 'jsonObject'
    ? node.members.map((member) => checkMember(member, node, context))
    : node.elements.map((element) => checkItem(element, node, context));

/** Makes the result from a list or an array of parts. */
export function assemble(parts: Expression, node: Constructor, context: Context): Expression {
  const site = siteAt(context, node.span);
  const text =
    node.kind === 'jsonObject'
      ? apply({ runtime: 'jsonObject' }, [parts], jsonType(site), [node.uniqueKeys])
      : apply({ runtime: 'jsonArray', total: true }, [parts], jsonType(site));
  if (!node.returning) return text;
  const type = resolveType(node.returning, context);
  if (isAnyString(type)) return fitTo(asContentOf(text, type), type, 'document');
  if (type.kind !== 'unknown') wrongType(node.span, 'result', type);
  return convert(text, type, 'storage', site);
}

function collectItems(node: Constructor, source: NonNullable<Ast.JsonArray['query']>, context: Context): Expression {
  const site = siteAt(context, node.span);
  const query = checkQuery(source.value, context);
  const [column, second] = query.columns;
  if (second) fail(query.span, problems.jsonArrayQueryColumns(query.columns.length));
  if (!column) return unsupported(query.span, 'A query with unknown columns');
  const item = itemOf(readColumn(column), source.format, node, site);
  const type = arrayOf(item.type);
  return orElse({ kind: 'collect', type, nullable: true, query: projecting(query, item) }, construct([], type));
}

/** A lone subquery is the query form too, as in JSON_ARRAY((SELECT …)), and may give many rows. */
function queryOf({ query, elements: [first, second] }: Ast.JsonArray): Ast.JsonArray['query'] {
  return first?.value.kind === 'subquery' && !second ? { ...first, value: first.value.query } : query;
}

export function checkConstructor(node: Constructor, context: Context): Expression {
  const query = node.kind === 'jsonArray' && queryOf(node);
  return assemble(query ? collectItems(node, query, context) : listOf(checkParts(node, context)), node, context);
}
