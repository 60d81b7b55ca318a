// The conversions between held values and PostgreSQL's text, as IR.
import { apply } from '../ir/build.js';
import type { Constant, Expression, Operation, ScalarType, SqlType } from '../ir/index.js';
import { WIRE_TEXT } from '../ir/types.js';
import { isFineTimestamp, scalarOf } from './types.js';

type Codec = readonly [operation: Operation, ...constants: Constant[]];

function encoderOf(type: ScalarType): Codec {
  switch (type.kind) {
    case 'smallint':
    case 'integer':
    case 'bigint':
      return [{ runtime: 'integerToWire', total: true }];
    case 'decimal':
      return [{ runtime: 'decimalToWire', total: true }, type.scale];
    case 'decfloat':
      return [{ runtime: 'decfloatToWire' }];
    case 'real':
    case 'double':
      return [{ runtime: 'floatToWire', total: true }];
    case 'string':
      return [{ runtime: 'stringToWire' }];
    case 'binary':
      return [{ runtime: 'bytesToWire', total: true }];
    case 'date':
      return [{ runtime: 'publishDate', total: true }];
    case 'time':
      return [{ runtime: 'publishTime', total: true }];
    case 'timestamp':
      return [{ runtime: isFineTimestamp(type) ? 'stringToWire' : 'timestampToWire' }];
    case 'boolean':
      return [{ runtime: 'booleanToWire', total: true }];
  }
}

export function decoderOf(type: ScalarType): Codec | undefined {
  switch (type.kind) {
    case 'smallint':
    case 'integer':
    case 'bigint':
      return [{ runtime: 'integerFromWire' }];
    case 'decimal':
      return [{ runtime: 'decimalFromWire' }, type];
    case 'decfloat':
      return [{ runtime: 'acceptDecfloat' }, type];
    case 'real':
      return [{ runtime: 'realFromWire' }];
    case 'double':
      return [{ runtime: 'doubleFromWire' }];
    case 'string':
      return undefined;
    case 'binary':
      return [{ runtime: 'bytesFromWire' }];
    case 'date':
      return [{ runtime: 'dateFromWire' }];
    case 'time':
      return [{ runtime: 'timeFromWire' }];
    case 'timestamp':
      return [{ runtime: 'timestampFromWire' }, type.precision];
    case 'boolean':
      return [{ runtime: 'booleanFromWire' }];
  }
}

/** The text that is bound for a scalar value. */
export function encoded(value: Expression): Expression {
  const [operation, ...constants] = encoderOf(scalarOf(value.type));
  return apply(operation, [value], WIRE_TEXT, constants);
}

/** The text that is bound for a list of held values, which SQL reads as `baseType(element)[]`. */
export const encodedList = (list: Expression, element: SqlType): Expression =>
  apply({ runtime: 'listToWire' }, [list], WIRE_TEXT, [scalarOf(element)]);
