// What the string functions share in reading their operands.
import { padOf } from '../../../runtime/strings/boundary.js';
import { apply, literal } from '../../ir/build.js';
import type { Constant, Expression, Operation } from '../../ir/index.js';
import { fitResult } from '../../values/strings/fit.js';
import { type AnyStringType, isAnyString, resized, stringTypeOf } from '../../values/strings/types.js';
import { unifyStrings } from '../../values/strings/unify.js';
import type { BuiltinCall } from '../define.js';
import { operandAt } from '../operands.js';

export const stringTypeAt = (call: BuiltinCall, position: number): AnyStringType =>
  stringTypeOf(operandAt(call, position));

export const padLiteral = (type: AnyStringType): Expression =>
  literal(padOf(type), { ...type, form: 'varying', length: 1 });

/** The call with all its string operands as characters or all as bytes, and a type that can hold any of them. */
export function withUnifiedStrings(call: BuiltinCall): BuiltinCall & { readonly common: AnyStringType } {
  const strings = call.operands.filter(({ type }) => isAnyString(type));
  const { operands, type } = unifyStrings(call.name, strings, call);
  return {
    ...call,
    common: type,
    operands: call.operands.map((operand) => operands[strings.indexOf(operand)] ?? operand),
  };
}

/** A result with the content of `model`, which can be as long as `length`. */
export function varyingResult(
  operation: Operation,
  operands: readonly Expression[],
  model: AnyStringType,
  length: number,
  { settings }: BuiltinCall,
  constants: readonly Constant[] = [],
): Expression {
  const type = resized(model, 'varying', length, settings);
  return fitResult(apply(operation, operands, { ...type, length }, constants), type);
}

export const varyingTypeOfFirst = (call: BuiltinCall): AnyStringType =>
  resized(stringTypeAt(call, 0), 'varying', stringTypeAt(call, 0).length, call.settings);
