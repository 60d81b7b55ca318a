import { SqlError } from '../../../runtime/conditions/index.js';
import { parseJsonPath } from '../../../runtime/json/path.js';
import * as problems from '../../diagnostics/catalogue/json.js';
import { fail } from '../../diagnostics/reporter.js';
import { apply, retype, unsupported } from '../../ir/build.js';
import { describeType } from '../../ir/describe-type.js';
import type { ArrayType, Expression, RowType, SqlType, StringType } from '../../ir/index.js';
import { MAX_CARDINALITY, sourceOf } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Span } from '../../syntax/source.js';
import type { Site } from '../../values/site.js';
import { constantText } from '../../values/strings/literal.js';
import { stringType } from '../../values/strings/types.js';
import { type Context, siteAt } from '../context.js';
import { checkExpression } from '../expressions/index.js';
import { anonymousRow, construct } from '../expressions/rows.js';

/** CLOB(2G) in UTF-8, which is what the JSON functions return by default. */
export const jsonType = ({ settings }: Pick<Site, 'settings'>): StringType =>
  stringType('large', settings.dialect.maxStringLength.large, settings, { ccsid: 1208 });

export const rowOf = (types: readonly SqlType[]): RowType =>
  anonymousRow(types.map((type, at) => ({ name: `F${at + 1}`, spelling: `f${at + 1}`, type })));

export const arrayOf = (element: SqlType): ArrayType => ({
  kind: 'array',
  name: { schema: undefined, name: 'JSON_ITEMS', spelling: 'jsonItems' },
  element,
  maxCardinality: MAX_CARDINALITY,
});

/** Passes several values to the runtime as one JavaScript array. */
export const listOf = (items: readonly Expression[]): Expression =>
  construct(items, rowOf(items.map(({ type }) => type)));

export const wrongType = (span: Span, role: string, type: SqlType): never =>
  fail(span, problems.notJsonOperand(role, describeType(type)));

/** An operand of unknown type passes: it is an `unsupported` node, and so is never built. */
function asString(operand: Expression, role: string, site: Site): Expression {
  const type = sourceOf(operand.type);
  if (type.kind === 'string') return operand;
  return type.kind === 'untyped' || type.kind === 'unknown'
    ? retype(operand, jsonType(site))
    : wrongType(site.span, role, type);
}

/** JSON text. Db2 reads a binary string as BSON unless FORMAT JSON says that it is UTF-8. */
export function asDocument(operand: Expression, format: Ast.JsonInput['format'], site: Site): Expression {
  const isBinary = sourceOf(operand.type).kind === 'binary';
  if (format === 'bson' || (isBinary && !format)) return unsupported(site.span, 'BSON', [operand], jsonType(site));
  if (isBinary) return apply({ runtime: 'decodeText', total: true }, [operand], jsonType(site), ['utf8']);
  return asString(operand, 'document', site);
}

export const checkDocument = ({ value, format }: Ast.JsonInput, context: Context): Expression =>
  asDocument(checkExpression(value, context), format, siteAt(context, value.span));

/** `onFault` is told why a constant is no path. */
function checkPathWith(node: Ast.Expression, context: Context, onFault: (reason: string) => void): Expression {
  const path = asString(checkExpression(node, context), 'path', siteAt(context, node.span));
  const text = constantText(path);
  try {
    if (text !== undefined) parseJsonPath(text);
  } catch (error) {
    if (!(error instanceof SqlError)) throw error;
    onFault(error.message);
  }
  return path;
}

/** In a function, a faulty path is one more error for ON ERROR. */
export const checkFunctionPath = (node: Ast.Expression, context: Context): Expression =>
  checkPathWith(node, context, (reason) => context.reporter.report(node.span, problems.failingJsonPath(reason)));

export const checkTablePath = (node: Ast.Expression, context: Context): Expression =>
  checkPathWith(node, context, (reason) => fail(node.span, problems.invalidJsonPath(reason)));

export const checkConstantPath = (node: Ast.Expression, context: Context): string =>
  constantText(checkTablePath(node, context)) ??
  fail(node.span, problems.invalidJsonPath('The path of a column must be a string constant'));
