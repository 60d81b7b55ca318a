import type { OverflowCause } from '../../../runtime/numbers/overflow.js';
import { typeRange } from '../../ir/range.js';
import { isInteger, scaleOf } from '../../ir/types.js';
import { fitted, numericAs } from '../exact.js';
import { fromText } from '../term.js';
import { baseType } from '../types.js';
import { untranslatable } from '../untranslatable.js';
import type { Form, FormCall, Forms } from './define.js';

const typed = (value: string, { type }: FormCall): string => `${value}::${baseType(type)}`;

const bitwise =
  (operator: string): Form =>
  (call, a, b) =>
    isInteger(call.type) ? `(${typed(a, call)} ${operator} ${typed(b, call)})` : untranslatable();

const CAUSES: readonly OverflowCause[] = ['cast', 'assignment', 'column'];

/** A `numeric` of any scale, cut to the call's exact type. */
function cut(value: string, { type, constants, dialect }: FormCall): string {
  const cause = CAUSES.find((each) => each === constants[1]) ?? untranslatable();
  return numericAs(fitted(`trunc(${value}, ${scaleOf(type)})`, type, cause, dialect), type);
}

/** Db2 has no negative zero. */
const positiveZero = (value: string): string => `(${value} + 0::float8)`;

export const NUMBER_FORMS: Forms = {
  absExact: (call, value) => typed(`abs(${value}::numeric)`, call),
  signOfExact: (call, value) => typed(`sign(${value}::numeric)`, call),
  roundExact(call, value): string {
    const [places, [scale, direction]] = [call.values[1], call.constants];
    if (typeof places !== 'number' || Math.abs(places) > 63) return untranslatable();
    return typed(`trunc(${direction === 'down' ? 'trunc' : 'round'}(${value}::numeric, ${places}), ${scale})`, call);
  },
  dropDigits: ({ constants }, value) => `${constants[1] === 'floor' ? 'floor' : 'ceil'}(${value})`,
  bitAnd: bitwise('&'),
  bitOr: bitwise('|'),
  bitXor: bitwise('#'),
  booleanToInteger: (call, value) => typed(`${value}::integer`, call),

  integerText: (_, value) => fromText(`trunc(${value}::numeric, 0)::text`),
  decimalText: ({ constants: [scale] }, value) =>
    fromText(`regexp_replace(trunc(${value}::numeric, ${scale})::text, '^(-?)0[.]', E'\\\\1.')`),
  exactDigits: ({ constants: [width], operands: [operand] }, value) =>
    fromText(`lpad(trunc(abs(${value}::numeric) * 1e${operand ? scaleOf(operand.type) : 0})::text, ${width}, '0')`),
  textToExact: (call, text) => cut(`sqlpl.number(${text})`, call),

  exactToDecfloat({ type, operands: [operand], constants: [scale] }, value): string {
    const isExact = operand && type.kind === 'decfloat' && `${typeRange(operand.type).max}`.length <= type.precision;
    return isExact ? `trunc(${value}::numeric, ${scale})` : untranslatable();
  },
  exactToDouble: (_, value) => `${value}::float8`,
  addDoubles: (_, a, b) => `(${a} + ${b})`,
  subtractDoubles: (_, a, b) => `(${a} - ${b})`,
  multiplyDoubles: (_, a, b) => positiveZero(`sqlpl.multiply(${a}, ${b})`),
  divideDoubles: (_, a, b) => positiveZero(`sqlpl.divide(${a}, ${b})`),
  negateDouble: (call, value) => typed(`(0::float8 - ${value})`, call),
  absDouble: (_, value) => `abs(${value})`,
};
