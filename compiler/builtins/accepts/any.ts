import { isCollection } from '../../ir/types.js';
import type { Accepts } from '../define.js';

/** Any single value, as it is: also a bare NULL or a value of a distinct type. */
export const anyValue: Accepts = {
  label: 'value',
  takesDistinct: true,
  convert: (operand) => (isCollection(operand.type) || operand.type.kind === 'cursor' ? undefined : operand),
};

/** Also an array or a cursor. */
export const anything: Accepts = { ...anyValue, convert: (operand) => operand };
