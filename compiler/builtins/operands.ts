import type { Expression } from '../ir/index.js';
import type { BuiltinCall } from './define.js';

/** An operand that the row's parameters require. */
export function operandAt({ name, operands }: BuiltinCall, position: number): Expression {
  const operand = operands[position];
  if (!operand) throw new TypeError(`${name} was bound without argument ${position + 1}`);
  return operand;
}
