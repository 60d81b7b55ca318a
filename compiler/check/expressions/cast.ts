import { bitDataAsGraphic } from '../../diagnostics/catalogue/strings.js';
import { notCastable } from '../../diagnostics/catalogue/values.js';
import { fail } from '../../diagnostics/reporter.js';
import { unsupported } from '../../ir/build.js';
import { describeType } from '../../ir/describe-type.js';
import type { Expression, SqlType } from '../../ir/index.js';
import { isCollection, isNumeric } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import { convert } from '../../values/convert.js';
import { distinctHint, sourceNameOf, weakened } from '../../values/distinct.js';
import { isMarker } from '../../values/markers.js';
import type { Site } from '../../values/site.js';
import { bitDataType } from '../../values/strings/types.js';
import { type Context, siteAt } from '../context.js';
import { resolveType } from '../resolve/types.js';
import { checkExpression } from './index.js';
import { checkValueFor } from './typed-values.js';

function breaksStrongTyping(value: Expression, type: SqlType): boolean {
  const [from, to] = [weakened(value.type), weakened(type)];
  if (from === to || from.kind === 'untyped' || from.kind === 'unknown' || isMarker(value)) return false;
  if (from.kind === 'distinct') return to.kind === 'distinct' || sourceNameOf(from) !== sourceNameOf(to);
  return to.kind === 'distinct' && isNumeric(from) !== isNumeric(to.source);
}

/** A character type that names no CCSID takes that of the bytes, which is none. */
function typeForBytes({ type: from }: Expression, type: SqlType, node: Ast.DataType, site: Site): SqlType {
  if (from.kind !== 'binary' || type.kind !== 'string' || node.kind !== 'builtinType') return type;
  if (type.graphic) return from.forBitData ? fail(site.span, bitDataAsGraphic(type)) : type;
  const namesCharacters = node.ccsid !== undefined || node.forBitData === false || type.form === 'large';
  return namesCharacters ? type : bitDataType(type.form, type.length, site.settings);
}

export function checkCast({ operand, type: typeNode, span }: Ast.Cast, context: Context): Expression {
  const type = resolveType(typeNode, context);
  if (isCollection(type) || type.kind === 'row' || type.kind === 'unknown') {
    const rows = context.rows && { ...context.rows, arrayType: type };
    return checkValueFor(operand, type, 'cast', { ...context, rows });
  }
  const value = checkExpression(operand, context);
  // XMLCAST, which goes between XML and any other type.
  if (value.type.kind === 'xml' || type.kind === 'xml') return unsupported(span, 'XML', [value], type);
  const site = siteAt(context, span);
  const { strictDistinctCasts, castKeepsBitData } = site.settings.dialect;
  if (strictDistinctCasts && breaksStrongTyping(value, type))
    fail(span, notCastable(describeType(value.type), describeType(type), distinctHint(value.type, type)));
  return convert(
    value,
    castKeepsBitData && !isMarker(value) ? typeForBytes(value, type, typeNode, site) : type,
    'cast',
    site,
  );
}
