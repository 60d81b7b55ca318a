import type { Expression } from '../ir/index.js';
import type { BuiltinCall } from './define.js';

/** An operand that the row's parameters require. */
export function operandAt({ name, operands }: BuiltinCall, position: number): Expression {
  const operand = operands[position];
  if (!operand) throw new TypeError(`${name} was bound without argument ${position + 1}`);
  return operand;
}

/** The operands, with a default for the optional one at `position`. */
export const withDefault = (call: BuiltinCall, position: number, fallback: Expression): readonly Expression[] =>
  call.operands.length > position ? call.operands : [...call.operands, fallback];

/** The value of an integer constant. */
export const constantNumber = (operand: Expression | undefined): number | undefined =>
  operand?.kind === 'literal' && typeof operand.value === 'number' ? operand.value : undefined;
