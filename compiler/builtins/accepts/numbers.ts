import type { NumericType } from '../../ir/index.js';
import { DOUBLE, INTEGER, isInteger, isNumeric } from '../../ir/types.js';
import { convert } from '../../values/convert.js';
import { DECFLOAT34, readsAsNumber } from '../../values/numbers/types.js';
import { type Accepts, keeping, only } from '../define.js';

/** A number or a string, converted to one type. */
export const asNumeric = (label: string, type: NumericType): Accepts => ({
  label,
  convert: (operand, site) => (readsAsNumber(operand.type) ? convert(operand, type, 'implicit', site) : undefined),
});

export const asInteger = asNumeric('integer', INTEGER);
export const asDouble = asNumeric('number', DOUBLE);
export const asDecfloat = asNumeric('number', DECFLOAT34);

/** A number, which keeps its type. A string becomes the dialect's type for that. */
export const anyNumber = keeping(isNumeric, {
  label: 'number',
  convert: (operand, site) =>
    (site.settings.dialect.textAsArgument === 'double' ? asDouble : asDecfloat).convert(operand, site),
});

/** A number, where a string would mean something else. */
export const onlyNumber = only('number', ({ type }) => isNumeric(type));

export const integerConstant = only(
  'integer constant',
  (operand) => operand.kind === 'literal' && isInteger(operand.type) && operand.value !== null,
);
