import { apply, literal } from '../../ir/build.js';
import type { Expression, Operation } from '../../ir/index.js';
import type { Site } from '../site.js';
import { fitResult } from './fit.js';
import { constantText } from './literal.js';
import { type AnyStringType, capacityIn, resized, stringTypeOf, unitsOf } from './types.js';
import { unifyStrings } from './unify.js';

function joinOperation(type: AnyStringType): Operation {
  if (type.form === 'large') return { runtime: 'joinLarge' };
  if (unitsOf(type) === 'octets') return { runtime: 'joinOctets', total: true };
  return { runtime: 'joinStrings', total: true, inline: 'concatenation' };
}

/** Concatenates two character or binary strings. */
export function joinStrings(left: Expression, right: Expression, site: Site): Expression {
  const { operands, type: common } = unifyStrings('||', [left, right], site);
  const length = operands.reduce((sum, operand) => sum + capacityIn(stringTypeOf(operand), unitsOf(common)), 0);
  const isFixed = common.form === 'fixed' && operands.every((operand) => stringTypeOf(operand).form === 'fixed');
  const type = resized(common, isFixed ? 'fixed' : 'varying', length, site.settings);
  const texts = operands.map(constantText);
  const joined = texts.includes(undefined)
    ? apply(joinOperation(type), operands, { ...type, length })
    : literal(texts.join(''), { ...type, length });
  return fitResult(joined, type);
}

export const isJoin = ({ runtime }: Operation): boolean =>
  runtime === 'joinStrings' || runtime === 'joinOctets' || runtime === 'joinLarge';
