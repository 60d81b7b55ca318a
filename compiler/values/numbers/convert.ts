import { BAD_TEXT } from '../../../runtime/numbers/faults.js';
import { apply, retype } from '../../ir/build.js';
import type { DecfloatType, ExactType, Expression, FloatType, NumericType, Rescale, SqlType } from '../../ir/index.js';
import { typeRange, within } from '../../ir/range.js';
import { DOUBLE, decimal, isExact, isFloat, isInteger, SMALLINT, scaleOf } from '../../ir/types.js';
import type { ConversionMode } from '../convert.js';
import type { Site } from '../site.js';
import { datetimeAsNumber } from './datetime.js';
import { applyDecfloat, decfloatContext } from './decfloat.js';
import { folded } from './fold.js';
import { asDecimalType, convertsWithBoolean, wholeDigits } from './types.js';

type OverflowMode = Rescale['mode'];

const OVERFLOW_MODES: Record<ConversionMode, OverflowMode> = {
  cast: 'cast',
  implicit: 'cast',
  storage: 'assignment',
  retrieval: 'assignment',
  column: 'column',
};

/** Converts a number, a string or a BOOLEAN. */
export function toNumeric(
  operand: Expression,
  type: NumericType,
  mode: ConversionMode,
  site: Site,
): Expression | undefined {
  if (operand.type.kind === 'boolean' && !convertsWithBoolean(type)) return undefined;
  const castsDatetime = mode === 'cast' && site.settings.dialect.castsDatetimeToNumber;
  const source = (castsDatetime && datetimeAsNumber(operand, type)) || prepared(operand, site);
  const overflow = OVERFLOW_MODES[mode];
  if (type.kind === 'decfloat') return toDecfloat(source, type, overflow, site);
  const converted = isExact(type) ? toExactType(source, type, overflow, site) : toFloat(source, type, overflow);
  return converted && folded(converted);
}

/** The same value with at least `scale` decimal places, in a type that is wide enough, even if Db2 has none. */
export function atScale(operand: Expression, type: ExactType, scale: number): Expression {
  if (scaleOf(type) >= scale) return operand;
  return folded(rescale(operand, decimal(wholeDigits(asDecimalType(type)) + scale, scale), 'cast'));
}

/** A BOOLEAN as 0 or 1, and a string with a period as its decimal point. */
function prepared(operand: Expression, { settings }: Site): Expression {
  const { type } = operand;
  if (type.kind === 'boolean')
    return folded(apply({ runtime: 'booleanToInteger', total: true, range: [0, 1] }, [operand], SMALLINT));
  if (type.kind !== 'string' || settings.decimalPoint === '.') return operand;
  return folded(apply({ runtime: 'withDecimalPoint', total: true }, [operand], type, [settings.decimalPoint]));
}

const isZoned = (type: SqlType): boolean => type.kind === 'decimal' && type.zoned === true;

const isSameType = (a: SqlType, b: SqlType): boolean =>
  a.kind === b.kind && isZoned(a) === isZoned(b) && typeRange(a).max === typeRange(b).max;

function rescale(operand: Expression, type: ExactType, mode: OverflowMode): Expression {
  const from = operand.type;
  if (scaleOf(from) !== scaleOf(type) || !within(typeRange(from), typeRange(type)))
    return { kind: 'rescale', type, nullable: operand.nullable, operand, mode };
  return isSameType(from, type) ? operand : retype(operand, type);
}

const NO_NUMERAL = { by: 'isNoNumeral', codes: BAD_TEXT } as const;

function toExactType(operand: Expression, type: ExactType, mode: OverflowMode, site: Site): Expression | undefined {
  const from = operand.type;
  if (isExact(from)) return rescale(operand, type, mode);
  if (isFloat(from)) return apply({ runtime: 'floatToExact' }, [operand], type, [type, mode]);
  if (from.kind === 'string')
    return apply({ runtime: 'textToExact', foreseen: NO_NUMERAL }, [operand], type, [type, mode]);
  if (from.kind !== 'decfloat') return undefined;
  const rounding = isInteger(type) ? 'down' : site.settings.rounding;
  return apply({ runtime: 'decfloatToExact' }, [operand], type, [type, mode, rounding]);
}

function toFloat(operand: Expression, type: FloatType, mode: OverflowMode): Expression | undefined {
  const from = operand.type;
  if (from.kind === type.kind) return operand;
  if (from.kind === 'string')
    return apply({ runtime: 'textToFloat', foreseen: NO_NUMERAL }, [operand], type, [type, mode]);
  if (from.kind === 'decfloat') return apply({ runtime: 'decfloatToFloat' }, [operand], type, [type, mode]);
  if (!isExact(from) && !isFloat(from)) return undefined;
  const double = isExact(from) ? exactToDouble(operand, from) : operand;
  if (type.kind === 'real') return apply({ runtime: 'fitFloat' }, [double], type, [type, mode]);
  return double.type.kind === 'double' ? double : retype(double, type);
}

function exactToDouble(operand: Expression, { kind }: ExactType): Expression {
  if (kind === 'smallint' || kind === 'integer') return retype(operand, DOUBLE);
  return folded(apply({ runtime: 'exactToDouble', total: true }, [operand], DOUBLE, [scaleOf(operand.type)]));
}

function toDecfloat(operand: Expression, type: DecfloatType, mode: OverflowMode, site: Site): Expression | undefined {
  const from = operand.type;
  if (isExact(from))
    return apply({ runtime: 'exactToDecfloat', total: true }, [operand], type, [
      scaleOf(from),
      decfloatContext(type, site),
    ]);
  if (isFloat(from))
    return apply({ runtime: 'floatToDecfloat', total: true }, [operand], type, [decfloatContext(type, site)]);
  if (from.kind === 'string') return applyDecfloat('textToDecfloat', [operand], type, site, [], mode);
  if (from.kind !== 'decfloat') return undefined;
  return from.precision <= type.precision
    ? retype(operand, type)
    : applyDecfloat('fitDecfloat', [operand], type, site, [], mode);
}
