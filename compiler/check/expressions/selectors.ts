// Elements of arrays and fields of rows.
import * as problems from '../../diagnostics/catalogue/arrays.js';
import { unknownField } from '../../diagnostics/catalogue/expressions.js';
import { fail } from '../../diagnostics/reporter.js';
import { didYouMean } from '../../diagnostics/suggest.js';
import { apply, orElse, sharing, unsupported } from '../../ir/build.js';
import { describeType } from '../../ir/describe-type.js';
import type { ArrayType, AssociativeType, Expression, RowType, SqlType } from '../../ir/index.js';
import { BIGINT, isCollection, isExact, isNumeric, scaleOf, sourceOf, UNKNOWN } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Span } from '../../syntax/source.js';
import { convert, tryConvert } from '../../values/convert.js';
import type { Site } from '../../values/site.js';
import { type Context, siteAt } from '../context.js';
import { checkExpression, checkExpressions } from './index.js';
import { construct, fieldsOf } from './rows.js';
import { checkValueFor } from './typed-values.js';

type Use = 'read' | 'assign';

/** A fraction is cut from the subscript of a target, and is an error anywhere else. */
function ordinaryIndex(index: Expression, use: Use, site: Site): Expression {
  const type = sourceOf(index.type);
  if (isExact(type) && scaleOf(type) === 0) return convert(index, type, 'cast', site);
  const cuts = use === 'assign' && isNumeric(type);
  if (cuts || ['string', 'untyped', 'unknown'].includes(type.kind)) return convert(index, BIGINT, 'cast', site);
  const hint = isNumeric(type) ? 'Cut the fraction with INTEGER(…).' : undefined;
  return fail(site.span, problems.subscriptType(describeType(index.type), 'a whole number', hint));
}

export function checkIndex(
  node: Ast.Expression,
  type: ArrayType | AssociativeType,
  use: Use,
  context: Context,
): Expression {
  const index = checkExpression(node, context);
  const site = siteAt(context, node.span);
  if (type.kind === 'array') return ordinaryIndex(index, use, site);
  return (
    tryConvert(index, type.key, 'storage', site) ??
    fail(node.span, problems.subscriptType(describeType(index.type), describeType(type.key)))
  );
}

function warnIfOutOfRange(index: Expression, { maxCardinality }: ArrayType, span: Span, context: Context): void {
  if (index.kind !== 'literal' || index.value === null) return;
  const subscript = Number(index.value);
  if (subscript >= 1 && subscript <= maxCardinality) return;
  context.reporter.report(span, problems.subscriptOutOfRange(subscript < 1 ? 'below' : 'above', maxCardinality));
}

/** The index and the type of an element of something of type `type`. */
export function checkSubscript(
  node: Ast.Subscript,
  type: SqlType,
  use: Use,
  context: Context,
): { index: Expression; type: SqlType } {
  if (type.kind === 'unknown') return { index: checkExpression(node.index, context), type };
  if (!isCollection(type)) fail(node.array.span, problems.notAnArray(describeType(type)));
  const index = checkIndex(node.index, type, use, context);
  if (type.kind === 'array') warnIfOutOfRange(index, type, node.index.span, context);
  return { index, type: type.element };
}

export function checkElement(node: Ast.Subscript, context: Context): Expression {
  const array = checkExpression(node.array, context);
  const { index, type } = checkSubscript(node, array.type, 'read', context);
  if (array.type.kind === 'unknown') return unsupported(node.span, 'An array of unknown type', [array, index]);
  return { kind: 'element', type, nullable: true, array, index, span: node.span };
}

export function findField(type: SqlType, { name, span }: Ast.Identifier): { position: number; type: SqlType } {
  if (type.kind === 'unknown') return { position: 0, type: UNKNOWN };
  const fields = type.kind === 'row' ? type.fields : [];
  const names = fields.map((field) => field.name);
  const position = names.indexOf(name);
  const field = fields[position] ?? fail(span, unknownField(name, describeType(type), didYouMean(name, names)));
  return { position, type: field.type };
}

export function readField(row: Expression, field: Ast.Identifier): Expression {
  if (row.type.kind === 'unknown') return unsupported(field.span, 'A row of unknown type', [row]);
  return { kind: 'field', nullable: true, row, ...findField(row.type, field) };
}

export const checkField = (node: Ast.FieldAccess, context: Context): Expression =>
  readField(checkExpression(node.row, context), node.field);

function mutated(subject: Expression, type: RowType, changed: number, value: Expression): Expression {
  const refusal = apply({ runtime: 'nullInstance' }, [], type, [describeType(type)]);
  return sharing(orElse(subject, refusal), (row) => construct(fieldsOf(row).with(changed, value), type));
}

/** `value..attribute` reads an attribute of a structured type, and `value..attribute(x)` is a copy with it changed. */
export function checkMethodCall({ subject, name, args, span }: Ast.MethodCall, context: Context): Expression {
  const row = checkExpression(subject, context);
  const { type } = row;
  const [argument] = args;
  if (type.kind === 'row' && args.length <= 1 && type.fields.some((field) => field.name === name.name)) {
    if (!argument) return readField(row, name);
    const field = findField(type, name);
    return mutated(row, type, field.position, checkValueFor(argument.value, field.type, 'storage', context));
  }
  const operands = checkExpressions(
    args.map(({ value }) => value),
    context,
  );
  return unsupported(span, 'A method of a structured type', [row, ...operands]);
}
