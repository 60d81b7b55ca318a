import * as problems from '../../diagnostics/catalogue/values.js';
import { fail } from '../../diagnostics/reporter.js';
import { apply } from '../../ir/build.js';
import type { DecimalType, Expression, NumericType, ScalarType, SqlType } from '../../ir/index.js';
import {
  BIGINT,
  BOOLEAN,
  DOUBLE,
  decimal,
  INTEGER,
  isDatetime,
  isInteger,
  isNumeric,
  REAL,
  SMALLINT,
} from '../../ir/types.js';
import { convert, tryConvert } from '../../values/convert.js';
import { digitsType } from '../../values/datetime/types.js';
import { datetimeAsNumber } from '../../values/numbers/datetime.js';
import { asDecimalType, DECFLOAT16, DECFLOAT34 } from '../../values/numbers/types.js';
import { constantText } from '../../values/strings/literal.js';
import { asInteger } from '../accepts/numbers.js';
import { anyString } from '../accepts/strings.js';
import { type Accepts, type Builtin, type BuiltinCall, optional } from '../define.js';
import { constantNumber, operandAt } from '../operands.js';

/** Unlike CAST on Db2 for i, the conversion functions take datetimes. */
const sourceFor = (operand: Expression, type: ScalarType): Expression =>
  (isNumeric(type) && datetimeAsNumber(operand, type)) || operand;

const convertibleTo = (type: ScalarType): Accepts => ({
  label: 'value',
  convert: (operand, site) => (tryConvert(sourceFor(operand, type), type, 'cast', site) ? operand : undefined),
});

/** NaN, which is in no range, if the operand is given but is no constant. */
function attributeAt({ operands }: BuiltinCall, position: number): number | undefined {
  return position < operands.length ? (constantNumber(operands[position]) ?? Number.NaN) : undefined;
}

function withDecimalPoint(operand: Expression, point: Expression, { name, span }: BuiltinCall): Expression {
  const character = constantText(point) ?? '';
  if (!/^[^\d +-]$/.test(character) || operand.type.kind !== 'string')
    fail(span, problems.badNumericAttribute(name, 'decimal character', 'one constant character, after a string'));
  return apply({ runtime: 'withDecimalPoint', total: true }, [operand], operand.type, [character]);
}

/** Converts the first operand. The one at `pointPosition`, if any, is its decimal character. */
function convertFirst(call: BuiltinCall, type: ScalarType, pointPosition: number): Expression {
  const operand = sourceFor(operandAt(call, 0), type);
  const point = call.operands[pointPosition];
  return convert(point ? withDecimalPoint(operand, point, call) : operand, type, 'cast', call);
}

function defaultDecimalType(source: SqlType): DecimalType {
  if (isInteger(source)) return asDecimalType(source);
  if (isDatetime(source)) return digitsType(source);
  return decimal(source.kind === 'decfloat' ? 31 : 15, 0);
}

function decimalTypeOf(call: BuiltinCall): DecimalType {
  const precision = attributeAt(call, 1);
  if (precision === undefined) return defaultDecimalType(operandAt(call, 0).type);
  const scale = attributeAt(call, 2) ?? 0;
  const limit = call.settings.dialect.maxDecimalPrecision;
  if (!(precision >= 1 && precision <= limit))
    fail(call.span, problems.badNumericAttribute(call.name, 'precision', `a constant from 1 to ${limit}`));
  if (!(scale >= 0 && scale <= precision))
    fail(call.span, problems.badNumericAttribute(call.name, 'scale', `a constant from 0 to ${precision}`));
  return decimal(precision, scale);
}

function decfloatTypeOf(call: BuiltinCall): NumericType {
  const precision = attributeAt(call, 1) ?? 34;
  const type = [DECFLOAT16, DECFLOAT34].find((candidate) => candidate.precision === precision);
  return type ?? fail(call.span, problems.badNumericAttribute(call.name, 'precision', '16 or 34'));
}

const toType = (names: readonly string[], type: ScalarType): Builtin => ({
  names,
  summary: `A value as ${names[0]}.`,
  parameters: [convertibleTo(type)],
  bind: (call) => convert(sourceFor(operandAt(call, 0), type), type, 'cast', call),
});

export const conversionFunctions: readonly Builtin[] = [
  toType(['SMALLINT', 'INT2'], SMALLINT),
  toType(['INTEGER', 'INT', 'INT4'], INTEGER),
  toType(['BIGINT', 'INT8'], BIGINT),
  toType(['REAL', 'FLOAT4'], REAL),
  toType(['DOUBLE', 'DOUBLE_PRECISION', 'FLOAT', 'FLOAT8'], DOUBLE),
  toType(['BOOLEAN'], BOOLEAN),
  {
    names: ['DECIMAL', 'DEC', 'NUMERIC', 'ZONED'],
    summary: 'A value as DECIMAL, with a precision, a scale and the decimal character of a string.',
    parameters: [convertibleTo(decimal(31, 0)), optional(asInteger), optional(asInteger), optional(anyString)],
    bind: (call) => convertFirst(call, { ...decimalTypeOf(call), ...(call.name === 'ZONED' && { zoned: true }) }, 3),
  },
  {
    names: ['DECFLOAT'],
    summary: 'A value as DECFLOAT, with a precision and the decimal character of a string.',
    parameters: [convertibleTo(DECFLOAT34), optional(asInteger), optional(anyString)],
    bind: (call) => convertFirst(call, decfloatTypeOf(call), 2),
  },
];
