import type { Expression, NumericType } from '../../ir/index.js';
import { DOUBLE, INTEGER, isNumeric } from '../../ir/types.js';
import { convert } from '../../values/convert.js';
import { DECFLOAT34 } from '../../values/numbers/types.js';
import type { Accepts } from '../define.js';

const readsAsNumber = ({ type }: Expression): boolean =>
  isNumeric(type) || type.kind === 'string' || type.kind === 'untyped';

/** A number or a string, converted to one type. */
export const asNumeric = (label: string, type: NumericType): Accepts => ({
  label,
  convert: (operand, site) => (readsAsNumber(operand) ? convert(operand, type, 'implicit', site) : undefined),
});

export const asInteger = asNumeric('integer', INTEGER);
export const asDouble = asNumeric('number', DOUBLE);
export const asDecfloat = asNumeric('number', DECFLOAT34);

/** A number, which keeps its type. A string becomes the dialect's type for that. */
export const anyNumber: Accepts = {
  label: 'number',
  convert: (operand, site) => {
    if (isNumeric(operand.type)) return operand;
    return (site.settings.dialect.textAsArgument === 'double' ? asDouble : asDecfloat).convert(operand, site);
  },
};
