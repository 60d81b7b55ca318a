import { padOf } from '../../../runtime/strings/boundary.js';
import { type FitRule, onlyWarns } from '../../../runtime/strings/fit.js';
import { padString } from '../../../runtime/strings/index.js';
import { lengthIn } from '../../../runtime/strings/units.js';
import { apply, literal, retype } from '../../ir/build.js';
import type { Expression } from '../../ir/index.js';
import { constantText } from './literal.js';
import { type AnyStringType, capacityIn, paddingArguments, stringTypeOf, unitsArgument, unitsOf } from './types.js';

function shorten(operand: Expression, type: AnyStringType, rule: FitRule): Expression {
  const effects = onlyWarns(rule) ? ({ total: true, warns: true } as const) : {};
  const result: AnyStringType = type.form === 'fixed' ? { ...type, form: 'varying' } : type;
  return type.kind === 'string'
    ? apply({ runtime: 'fitString', ...effects }, [operand], result, [type.length, rule, ...unitsArgument(type.units)])
    : apply({ runtime: 'fitBytes', ...effects }, [operand], result, [type.length, rule, padOf(type)]);
}

const pad = (operand: Expression, type: AnyStringType): Expression =>
  apply({ runtime: 'padString', total: true }, [operand], type, [
    type.length,
    ...paddingArguments(type, unitsOf(type)),
  ]);

/** Cuts and pads a character string to a character type, or a binary string to a binary type. */
export function fitTo(operand: Expression, type: AnyStringType, rule: FitRule): Expression {
  const source = stringTypeOf(operand);
  const units = unitsOf(type);
  const isFixed = type.form === 'fixed';

  if (operand.kind === 'literal' && operand.value === null) return literal(null, type);
  const text = constantText(operand);
  if (text !== undefined && lengthIn(text, units) <= type.length) {
    return literal(isFixed ? padString(text, type.length, units, padOf(type)) : text, type);
  }

  const mayBeLonger = capacityIn(source, units) > type.length;
  const mayBeShorter = source.form !== 'fixed' || unitsOf(source) !== units || source.length < type.length;
  const shortened = mayBeLonger ? shorten(operand, type, rule) : operand;
  if (isFixed && mayBeShorter) return pad(shortened, type);
  return mayBeLonger ? { ...shortened, type } : retype(operand, type);
}

/** Gives a computed string its result type, with a check if it can be longer than Db2 allows. */
export function fitResult(result: Expression, type: AnyStringType): Expression {
  // The greatest large object is longer than any JavaScript string, so only the other forms can overflow.
  const mayOverflow = stringTypeOf(result).length > type.length && type.form !== 'large';
  return mayOverflow ? fitTo(result, type, 'result') : { ...result, type };
}
