import { literal } from '../../ir/build.js';
import { BOOLEAN } from '../../ir/types.js';
import { compare } from '../../values/compare.js';
import { tryConvert } from '../../values/convert.js';
import type { Accepts, Builtin } from '../define.js';
import { operandAt } from '../operands.js';

const asBoolean: Accepts = {
  label: 'boolean',
  convert: (operand, site) => tryConvert(operand, BOOLEAN, 'implicit', site),
};

const truthTest = (name: string, operator: 'distinct' | 'not-distinct', value: boolean): Builtin => ({
  names: [name],
  summary: `Whether a value is ${operator === 'distinct' ? 'not ' : ''}${value}; never null.`,
  parameters: [asBoolean],
  bind: (call) => compare(operator, operandAt(call, 0), literal(value, BOOLEAN), call),
});

export const truthFunctions: readonly Builtin[] = [
  truthTest('ISTRUE', 'not-distinct', true),
  truthTest('ISFALSE', 'not-distinct', false),
  truthTest('ISNOTTRUE', 'distinct', true),
  truthTest('ISNOTFALSE', 'distinct', false),
];
