// The aggregates that keep every value.

import * as problems from '../../diagnostics/catalogue/queries.js';
import { notAssignable } from '../../diagnostics/catalogue/values.js';
import { fail } from '../../diagnostics/reporter.js';
import { apply, unsupported } from '../../ir/build.js';
import { describeType } from '../../ir/describe-type.js';
import type { Expression } from '../../ir/index.js';
import { isCollection } from '../../ir/types.js';
import { convert } from '../../values/convert.js';
import type { Settings } from '../../values/site.js';
import { asContentOf } from '../../values/strings/convert.js';
import { textLiteral } from '../../values/strings/literal.js';
import { type AnyStringType, resized, stringTypeOf, unitsOf } from '../../values/strings/types.js';
import { anything } from '../accepts/any.js';
import { stringOrBinary } from '../accepts/strings.js';
import { optional } from '../define.js';
import { operandAt } from '../operands.js';
import { type AggregateBuiltin, type AggregateCall, accumulator } from './define.js';

function arrayAggregate(call: AggregateCall): Expression {
  const { arrayType: type, operands, span, settings } = call;
  if (!type) fail(span, problems.misplacedArrayAggregate());
  if (type.kind === 'unknown') return unsupported(span, 'ARRAY_AGG', operands);
  const isKeyed = operands.length === 2;
  if (!isCollection(type) || (type.kind === 'associative') !== isKeyed) {
    const hint = isCollection(type)
      ? 'ARRAY_AGG(value) makes an ordinary array, and ARRAY_AGG(key, value) an associative one.'
      : undefined;
    fail(span, notAssignable(isKeyed ? 'An associative array' : 'An ordinary array', describeType(type), hint));
  }
  const types = type.kind === 'associative' ? [type.key, type.element] : [type.element];
  return call.fold({
    function: { kind: 'array', ofNoRows: settings.dialect.arrayAggOfNoRows },
    operands: types.map((target, position) => convert(operandAt(call, position), target, 'storage', call)),
    type,
  });
}

/** Db2 gives the result room for 4,000 bytes, unless the argument is longer. */
const LIST_LENGTH = 4000;
const LARGE_LIST_LENGTH = 2 ** 20;

function listType(own: AnyStringType, settings: Settings): AnyStringType {
  const isGraphic = own.kind === 'string' && own.graphic;
  const least = own.form === 'large' ? LARGE_LIST_LENGTH : LIST_LENGTH / (isGraphic ? 2 : 1);
  return resized(own, 'varying', Math.max(least, own.length), settings);
}

/** A null separator counts as an empty one. */
function separatorOf({ operands: [, given], settings }: AggregateCall, model: AnyStringType): Expression {
  const empty = asContentOf(textLiteral('', settings), model);
  const separator = given ? asContentOf(given, model) : empty;
  if (!separator.nullable) return separator;
  return { kind: 'coalesce', type: separator.type, nullable: false, operands: [separator, empty] };
}

function listAggregate(call: AggregateCall): Expression {
  const value = operandAt(call, 0);
  const type = listType(stringTypeOf(value), call.settings);
  const operands = [value, separatorOf(call, type)];
  if (call.truncation) {
    const { filler = textLiteral('...', call.settings), counts } = call.truncation;
    const truncating = accumulator('truncatedList', type.length, unitsOf(type), counts);
    return call.fold({ function: truncating, operands: [...operands, asContentOf(filler, type)], type });
  }
  const list = call.fold({ function: accumulator('joinedList'), operands, type });
  return apply({ runtime: 'fitList' }, [list], type, [type.length, unitsOf(type)]);
}

export const collectingAggregates: readonly AggregateBuiltin[] = [
  {
    names: ['ARRAY_AGG'],
    summary: 'the values as an array or, with keys before them, as an associative array',
    parameters: [anything, optional(anything)],
    order: 'optional',
    bind: arrayAggregate,
  },
  {
    names: ['LISTAGG'],
    summary: 'the strings joined, with a separator between them',
    parameters: [stringOrBinary, optional(stringOrBinary)],
    order: 'optional',
    truncates: true,
    bind: listAggregate,
  },
];
