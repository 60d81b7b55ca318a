import * as problems from '../diagnostics/catalogue/values.js';
import { fail } from '../diagnostics/reporter.js';
import { retype, unsupported } from '../ir/build.js';
import { describeType } from '../ir/describe-type.js';
import type { Expression, ScalarType, SqlType } from '../ir/index.js';
import { isCollection, isDatetime, isNumeric, isScalar, sourceOf } from '../ir/types.js';
import { toBoolean } from './boolean.js';
import { toCollection, toCursor, toRow } from './convert-composite.js';
import { toDatetime } from './datetime/convert.js';
import { asSource, distinctHint, weakened } from './distinct.js';
import { toNumeric } from './numbers/convert.js';
import type { Site } from './site.js';
import { asText, toStringType } from './strings/convert.js';
import { isAnyString, isText } from './strings/types.js';
import { unknownResult } from './unknown.js';

/**
 * - `storage`: to an element, a parameter or a result. A string that is too long is an error.
 * - `retrieval`: a string that is too long is cut, with a warning.
 * - `column`: storage, with a table's SQLCODEs.
 * - `implicit`: to a common type, or to the parameter of a function.
 */
export type ConversionMode = 'cast' | 'storage' | 'retrieval' | 'column' | 'implicit';

/** Gives an operand a type, or fails. A value that does not fit fails at run time, where a handler can see it. */
export function convert(operand: Expression, type: SqlType, mode: ConversionMode, site: Site): Expression {
  const converted = tryConvert(operand, type, mode, site);
  if (converted) return converted;
  const problem = mode === 'cast' ? problems.notCastable : problems.notAssignable;
  return fail(site.span, problem(describeType(operand.type), describeType(type), hintFor(operand.type, type)));
}

export function tryConvert(
  operand: Expression,
  type: SqlType,
  mode: ConversionMode,
  site: Site,
): Expression | undefined {
  const from = operand.type;
  if (from === type) return operand;
  if (from.kind === 'unknown' || type.kind === 'unknown') return unknownResult([operand], site, type);
  if (from.kind === 'untyped') return retype(operand, type);
  if (from.kind === 'xml' || type.kind === 'xml') return convertXml(operand, type, mode, site);
  if (isCollection(type)) return toCollection(operand, type, mode, site);
  if (type.kind === 'row') return toRow(operand, type, mode, site);
  if (type.kind === 'cursor' || type.kind === 'locator') return toCursor(operand, type);

  const target = sourceOf(type);
  if (!isScalar(target) || !isScalar(sourceOf(from))) return undefined;
  if (mode !== 'cast' && weakened(from).kind === 'distinct' && weakened(type).kind === 'distinct') return undefined;
  const converted = toScalar(asSource(operand), target, mode, site);
  return converted && type.kind === 'distinct' ? retype(converted, type) : converted;
}

function toScalar(operand: Expression, type: ScalarType, mode: ConversionMode, site: Site): Expression | undefined {
  if (isAnyString(type)) return toStringType(operand, type, mode, site);
  const source = (isText(operand.type) && asText(operand, site)) || operand;
  if (isNumeric(type)) return toNumeric(source, type, mode, site);
  return isDatetime(type) ? toDatetime(source, type, mode, site) : toBoolean(source, site);
}

/** A string is parsed or serialized on assignment, and CAST acts as XMLCAST. */
function convertXml(operand: Expression, type: SqlType, mode: ConversionMode, site: Site): Expression | undefined {
  const holdsXml = (side: SqlType): boolean =>
    side.kind === 'xml' || (mode === 'cast' ? isScalar(side) : isAnyString(side));
  if (!holdsXml(sourceOf(operand.type)) || !holdsXml(sourceOf(type))) return undefined;
  return unsupported(site.span, 'XML', [operand], type);
}

function hintFor(from: SqlType, to: SqlType): string | undefined {
  if (describeType(from) === describeType(to)) return 'The sources define two types of this name.';
  if (isCollection(from) && isCollection(to)) return 'Two array types are different even if their elements are alike.';
  if (isCollection(from)) return 'Use a subscript to read one element.';
  if (isCollection(to)) return 'Use a subscript to set one element, or ARRAY[...] to make an array.';
  if (isDatetime(from) && isNumeric(to)) return 'The DECIMAL function gives its digits as a number.';
  if (from.kind === 'row' && to.kind === 'row')
    return from.fields.length === to.fields.length
      ? 'Each field must be assignable to the field at the same position.'
      : `The value has ${from.fields.length} fields, and the target has ${to.fields.length}.`;
  return from.kind === 'distinct' && to.kind === 'distinct' ? distinctHint(from) : undefined;
}
