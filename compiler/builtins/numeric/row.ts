import type { Expression, NumericType } from '../../ir/index.js';
import { isNumeric } from '../../ir/types.js';
import type { Accepts, Builtin, BuiltinCall } from '../define.js';

/** An operand that its `Accepts` has made a number. */
export type NumericOperand = Expression & { readonly type: NumericType };

const isNumericOperand = (operand: Expression): operand is NumericOperand => isNumeric(operand.type);

/** A row whose operands are all numbers. `bind` gets them one by one. */
export const numericRow = (
  names: readonly string[],
  summary: string,
  parameters: readonly Accepts[],
  bind: (call: BuiltinCall, ...operands: NumericOperand[]) => Expression,
): Builtin => ({ names, summary, parameters, bind: (call) => bind(call, ...call.operands.filter(isNumericOperand)) });
