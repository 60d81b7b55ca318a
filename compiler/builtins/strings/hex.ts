import { apply, sharing, unsupported } from '../../ir/build.js';
import type { Constant, Expression, RuntimeName } from '../../ir/index.js';
import { BIGINT, DATE, isFloat, isInteger, SMALLINT } from '../../ir/types.js';
import { convert } from '../../values/convert.js';
import { datetimeText } from '../../values/datetime/convert.js';
import { storedSize } from '../../values/stored-size.js';
import { joinStrings } from '../../values/strings/concatenate.js';
import { asBytes } from '../../values/strings/convert.js';
import { binaryType, resized, stringTypeOf, unitsOf, varchar } from '../../values/strings/types.js';
import { asNumeric } from '../accepts/numbers.js';
import { anyBytes, anyString, stringOrBinary } from '../accepts/strings.js';
import { type Builtin, type BuiltinCall, calls, keeping, only, optional } from '../define.js';
import { operandAt } from '../operands.js';
import { stringTypeAt, varyingResult } from './operands.js';

const bytes = (runtime: RuntimeName, value: Expression, size: number, constants: readonly Constant[]): Expression =>
  apply({ runtime, total: true }, [value], binaryType('fixed', size), constants);

function datetimeBytes(value: Expression, call: BuiltinCall): Expression {
  const size = storedSize(value.type);
  const digits = (datetime: Expression, count: number): Expression =>
    bytes('digitBytes', datetimeText(datetime, call, 'ISO'), count, [count]);
  if (value.type.kind === 'time' || !call.settings.dialect.storage.julianDates) return digits(value, size);
  if (value.type.kind === 'date') return bytes('julianDayBytes', value, size, []);
  return sharing(value, (timestamp) =>
    joinStrings(
      datetimeBytes(convert(timestamp, DATE, 'cast', call), call),
      digits(timestamp, size - storedSize(DATE)),
      call,
    ),
  );
}

function storedBytes(value: Expression, call: BuiltinCall): Expression {
  const { type } = value;
  const size = storedSize(type);
  const { littleEndian, plusSign, booleanAsDigit } = call.settings.dialect.storage;
  if (type.kind === 'boolean' && booleanAsDigit)
    return bytes('zonedBytes', convert(value, SMALLINT, 'cast', call), size, [size]);
  if (isInteger(type) || type.kind === 'boolean') return bytes('integerBytes', value, size, [size, littleEndian]);
  if (isFloat(type)) return bytes('floatBytes', value, size, [size, littleEndian]);
  if (type.kind === 'decimal' && type.zoned) return bytes('zonedBytes', value, size, [size]);
  if (type.kind === 'decimal') return bytes('packedBytes', value, size, [size, plusSign]);
  if (type.kind === 'decfloat') return unsupported(call.span, 'HEX of a DECFLOAT', [value], binaryType('fixed', size));
  return datetimeBytes(value, call);
}

function hexOf(source: Expression, isFixed: boolean, call: BuiltinCall): Expression {
  const model = varchar(0, call.settings);
  const length = stringTypeOf(source).length * 2;
  const hex = varyingResult({ runtime: 'hexOfBytes', total: true }, [source], model, length, call);
  return isFixed ? { ...hex, type: resized(model, 'fixed', length, call.settings) } : hex;
}

function hexOfString(call: BuiltinCall): Expression {
  const source = stringTypeAt(call, 0);
  return hexOf(asBytes(operandAt(call, 0)), source.form === 'fixed' && unitsOf(source) !== 'codeunits32', call);
}

const storedValue = only('number, datetime or boolean', ({ type }) => storedSize(type) > 0);

const anyInteger = keeping(isInteger, asNumeric('integer', BIGINT));

const sizeOfFirst = (call: BuiltinCall): number => storedSize(operandAt(call, 0).type);

export const hexFunctions: readonly Builtin[] = [
  {
    names: ['HEX'],
    summary: 'The hexadecimal digits of the bytes in which Db2 stores a value.',
    parameters: [storedValue],
    bind: (call) => hexOf(storedBytes(operandAt(call, 0), call), true, call),
  },
  {
    names: ['HEX', 'RAWTOHEX', 'VARCHAR_FORMAT_BINARY', 'VARCHAR_FORMAT_BIT'],
    summary: 'The hexadecimal digits of the bytes of a string.',
    parameters: [stringOrBinary],
    bind: hexOfString,
  },
  {
    names: ['VARCHAR_FORMAT_BINARY', 'VARCHAR_FORMAT_BIT'],
    summary: 'The digits in a format that has an x or X for each.',
    parameters: [anyBytes, anyString],
    bind: calls({ runtime: 'formatHex' }, (call) => operandAt(call, 1).type),
  },
  {
    names: ['HEXTORAW', 'VARBINARY_FORMAT', 'VARCHAR_BIT_FORMAT'],
    summary: 'The bytes that hexadecimal digits stand for. A format has an x or X for each digit.',
    parameters: [anyString, optional(anyString)],
    bind(call): Expression {
      const type = binaryType('varying', Math.ceil(stringTypeAt(call, 0).length / 2));
      return apply({ runtime: call.operands.length === 1 ? 'parseHex' : 'parseFormattedHex' }, call.operands, type);
    },
  },
  {
    names: ['TO_HEX'],
    summary: 'An integer in base 16.',
    parameters: [anyInteger],
    bind: calls(
      { runtime: 'shortestHex', total: true },
      (call) => varchar(sizeOfFirst(call) * 2, call.settings),
      (call) => [sizeOfFirst(call)],
    ),
  },
];
