import type { Direction } from '../../../runtime/numbers/rounding.js';
import { apply, integer } from '../../ir/build.js';
import type { Expression } from '../../ir/index.js';
import { DOUBLE, decimal, isExact, isFloat } from '../../ir/types.js';
import { convert } from '../../values/convert.js';
import { applyDecfloat } from '../../values/numbers/decfloat.js';
import { asDecimalType, maxPrecision } from '../../values/numbers/types.js';
import type { Site } from '../../values/site.js';
import { anyNumber, asInteger } from '../accepts/numbers.js';
import { type Builtin, optional } from '../define.js';
import { type NumericOperand, numericRow } from './row.js';

const toPlaces =
  (direction: Direction) =>
  (site: Site, operand: NumericOperand, places: Expression = integer(0)): Expression => {
    const { type } = operand;
    const operands = [operand, places];
    if (isFloat(type)) return apply({ runtime: 'roundDouble' }, operands, DOUBLE, [direction]);
    if (!isExact(type)) return applyDecfloat('roundDecfloat', operands, type, site, [direction]);

    const source = asDecimalType(type);
    const { precision, scale } = source;
    const carried = direction === 'down' ? type : decimal(precision + 1, scale);
    const value = apply({ runtime: 'roundExact', total: true }, operands, carried, [scale, direction]);
    const hasRoom = type.kind === 'decimal' && precision < maxPrecision(site.settings, source);
    return hasRoom ? value : convert(value, type, 'cast', site);
  };

const toWhole =
  (direction: 'ceiling' | 'floor') =>
  (site: Site, operand: NumericOperand): Expression => {
    const { type } = operand;
    if (isFloat(type))
      return apply(
        { runtime: direction === 'floor' ? 'floorOfDouble' : 'ceilingOfDouble', total: true },
        [operand],
        DOUBLE,
      );
    if (type.kind === 'decfloat') return applyDecfloat('wholeDecfloat', [operand], type, site, [direction]);
    if (type.kind !== 'decimal' || type.scale === 0) return operand;
    return apply({ runtime: 'dropDigits', total: true }, [operand], decimal(type.precision, 0), [
      type.scale,
      direction,
    ]);
  };

const withPlaces = [anyNumber, optional(asInteger)];

export const roundingFunctions: readonly Builtin[] = [
  numericRow(
    ['ROUND'],
    'A number rounded to some decimal places, halves away from zero.',
    withPlaces,
    toPlaces('half-up'),
  ),
  numericRow(['TRUNCATE', 'TRUNC'], 'A number cut to some decimal places.', withPlaces, toPlaces('down')),
  numericRow(
    ['CEILING', 'CEIL'],
    'The least whole number that is not below a number.',
    [anyNumber],
    toWhole('ceiling'),
  ),
  numericRow(['FLOOR'], 'The greatest whole number that is not above a number.', [anyNumber], toWhole('floor')),
];
