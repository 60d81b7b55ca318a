import { textToDecfloat } from '../../../runtime/numbers/decfloat/convert.js';
import type { DecfloatContext } from '../../../runtime/numbers/decfloat/value.js';
import type { OverflowCause } from '../../../runtime/numbers/overflow.js';
import { apply, literal } from '../../ir/build.js';
import type { Constant, DecfloatType, Expression, RuntimeName } from '../../ir/index.js';
import type { Site } from '../site.js';
import { varchar } from '../strings/types.js';
import { unlessItRaises } from './fold.js';
import { DECFLOAT34 } from './types.js';

export const decfloatContext = ({ precision }: DecfloatType, { settings }: Site): DecfloatContext => ({
  precision,
  rounding: settings.rounding,
  traps: settings.dialect.decfloatTraps,
});

/** Calls a runtime function whose last parameter is the context of its DECFLOAT result. */
export function applyDecfloat(
  runtime: RuntimeName,
  operands: readonly Expression[],
  type: DecfloatType,
  site: Site,
  constants: readonly Constant[] = [],
  cause?: OverflowCause,
): Expression {
  const context = { ...decfloatContext(type, site), ...(cause && { cause }) };
  return apply(context.traps ? { runtime } : { runtime, warns: true }, operands, type, [...constants, context]);
}

/** A number that is in range, or INFINITY, NAN or SNAN. */
export function decfloatConstant(text: string, site: Site): Expression {
  const operand = literal(text, varchar(text.length, site.settings));
  return apply({ runtime: 'textToDecfloat', total: true }, [operand], DECFLOAT34, [decfloatContext(DECFLOAT34, site)]);
}

/** Undefined if the number is out of range. */
export function decfloatLiteral(text: string, site: Site): Expression | undefined {
  const context = { ...decfloatContext(DECFLOAT34, site), traps: true };
  return unlessItRaises(() => textToDecfloat(text, context)) && decfloatConstant(text, site);
}

/** These words are constants unless something else has the name. */
export const specialDecfloat = (word: string, site: Site): Expression | undefined =>
  ['INF', 'INFINITY', 'NAN', 'SNAN'].includes(word) ? decfloatConstant(word, site) : undefined;
