import { apply } from '../../ir/build.js';
import type { Expression, RuntimeName } from '../../ir/index.js';
import { decimal, isExact, isInteger, isNumeric } from '../../ir/types.js';
import { convert, tryConvert } from '../../values/convert.js';
import { numberText } from '../../values/numbers/text.js';
import { DECFLOAT34 } from '../../values/numbers/types.js';
import { stringType, varchar } from '../../values/strings/types.js';
import { asDecfloat, onlyNumber } from '../accepts/numbers.js';
import { anyString } from '../accepts/strings.js';
import type { Accepts, Builtin, BuiltinCall } from '../define.js';
import { operandAt } from '../operands.js';
import { type NumericOperand, numericRow } from './row.js';

const FORMATTED_LENGTH = 254;

const exactNumber: Accepts = {
  label: 'integer or decimal',
  convert: (operand, site) => {
    if (isExact(operand.type)) return operand;
    const { maxDecimalPrecision, digitsOfTextScale } = site.settings.dialect;
    if (isNumeric(operand.type)) return undefined;
    return tryConvert(operand, decimal(maxDecimalPrecision, digitsOfTextScale), 'implicit', site);
  },
};

const INTEGER_WIDTHS: Partial<Record<string, number>> = { smallint: 5, integer: 10 };

function digits({ settings }: BuiltinCall, operand: NumericOperand): Expression {
  const { type } = operand;
  const width = type.kind === 'decimal' ? type.precision : (INTEGER_WIDTHS[type.kind] ?? 19);
  return apply({ runtime: 'exactDigits', total: true }, [operand], stringType('fixed', width, settings), [width]);
}

const withFormat = (runtime: RuntimeName, operands: readonly Expression[], { settings }: BuiltinCall): Expression =>
  apply({ runtime }, operands, varchar(FORMATTED_LENGTH, settings), [settings.dialect.numberFormats === 'strict']);

export const numberTextFunctions: readonly Builtin[] = [
  numericRow(['DIGITS'], 'The digits of a number, padded with zeros, without sign or point.', [exactNumber], digits),
  numericRow(['VARCHAR_FORMAT', 'TO_CHAR'], 'A number as text.', [onlyNumber], (call, operand) =>
    numberText(isInteger(operand.type) ? operand : convert(operand, DECFLOAT34, 'implicit', call), call),
  ),
  {
    names: ['VARCHAR_FORMAT', 'TO_CHAR'],
    summary: 'A number in a format such as `S$9,999.99`.',
    parameters: [onlyNumber, anyString],
    bind: (call) => {
      const operands = call.operands.with(0, numberText(operandAt(call, 0), call, '.'));
      return withFormat('formatNumber', operands, call);
    },
  },
  {
    names: ['DECFLOAT_FORMAT', 'TO_NUMBER'],
    summary: 'Text as DECFLOAT.',
    parameters: [asDecfloat],
    bind: (call) => operandAt(call, 0),
  },
  {
    names: ['DECFLOAT_FORMAT', 'TO_NUMBER'],
    summary: 'Text in a format such as `S$9,999.99` as DECFLOAT.',
    parameters: [anyString, anyString],
    bind: (call) => convert(withFormat('unformatNumber', call.operands, call), DECFLOAT34, 'cast', call),
  },
];
