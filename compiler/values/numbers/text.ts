import { apply } from '../../ir/build.js';
import type { Constant, Expression, RuntimeName, SqlType } from '../../ir/index.js';
import { isFloat, isInteger, scaleOf, sourceOf } from '../../ir/types.js';
import type { Site } from '../site.js';
import { varchar } from '../strings/types.js';
import { folded } from './fold.js';

const WIDTHS: Partial<Record<SqlType['kind'], number>> = { smallint: 6, integer: 11, bigint: 20, decfloat: 42 };

/** The length of CHAR of a number. */
const textWidth = (type: SqlType): number => (type.kind === 'decimal' ? type.precision + 2 : (WIDTHS[type.kind] ?? 24));

/** A number as VARCHAR gives it. The type's length is that of CHAR. */
export function numberText(operand: Expression, site: Site, point: string = site.settings.decimalPoint): Expression {
  const type = sourceOf(operand.type);
  const result = varchar(textWidth(type), site.settings);
  const [runtime, ...constants] = printerFor(type, site);
  const text = folded(apply({ runtime, total: true }, [operand], result, constants));
  if (point === '.' || isInteger(type)) return text;
  return folded(apply({ runtime: 'withDecimalCharacter', total: true }, [text], result, [point]));
}

function printerFor(type: SqlType, { settings }: Site): [RuntimeName, ...Constant[]] {
  if (type.kind === 'decfloat') return ['decfloatText'];
  if (!isFloat(type)) return scaleOf(type) === 0 ? ['integerText'] : ['decimalText', scaleOf(type)];
  return settings.dialect.floatText === 'full' ? ['fullFloatText'] : ['shortFloatText', type.kind === 'real'];
}
