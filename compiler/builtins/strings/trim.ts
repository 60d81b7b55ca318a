import { isOneCharacter } from '../../../runtime/strings/units.js';
import { apply } from '../../ir/build.js';
import type { Expression } from '../../ir/index.js';
import { constantText } from '../../values/strings/literal.js';
import { resized } from '../../values/strings/types.js';
import { stringOrBinary } from '../accepts/strings.js';
import { type Builtin, type BuiltinCall, optional } from '../define.js';
import { operandAt } from '../operands.js';
import { padLiteral, stringTypeAt, withUnifiedStrings } from './operands.js';

const SIDES = {
  BOTH: { blanks: 'trimBlanks', characters: 'trimBoth' },
  LEADING: { blanks: 'trimLeadingBlanks', characters: 'trimLeading' },
  TRAILING: { blanks: 'trimTrailingBlanks', characters: 'trimTrailing' },
} as const;

type Side = (typeof SIDES)[keyof typeof SIDES];

const sideNamed = (word: string): Side | undefined =>
  Object.entries(SIDES).find(([name]) => word === name || word === name[0])?.[1];

function trim(side: Side, given: BuiltinCall): Expression {
  const call = withUnifiedStrings(given);
  const text = operandAt(call, 0);
  const source = stringTypeAt(call, 0);
  const type = resized(call.common.kind === 'binary' ? call.common : source, 'varying', source.length, call.settings);
  const characters = call.operands[1] ?? padLiteral(source);
  return constantText(characters) === ' '
    ? apply({ runtime: side.blanks, total: true }, [text], type)
    : apply({ runtime: side.characters, total: true }, [text, characters], type);
}

function oneCharacter(operand: Expression): Expression {
  const text = constantText(operand);
  if (text !== undefined && isOneCharacter(text)) return operand;
  return apply({ runtime: 'checkOneCharacter' }, [operand], operand.type);
}

function strip(call: BuiltinCall): Expression {
  const operands = [operandAt(call, 0), ...call.operands.slice(1).map(oneCharacter)];
  return trim(sideNamed(call.keywords[0] ?? '') ?? SIDES.BOTH, { ...call, operands });
}

const parameters = [stringOrBinary, optional(stringOrBinary)];

export const trimFunctions: readonly Builtin[] = [
  {
    names: ['TRIM', 'STRIP'],
    summary: 'Removes blanks, or another character, from the ends that BOTH, LEADING or TRAILING names.',
    parameters,
    isKeyword: (word, position) => position === 1 && sideNamed(word) !== undefined,
    bind: strip,
  },
  {
    names: ['LTRIM'],
    summary: 'Removes blanks, or any of some characters, from the start.',
    parameters,
    bind: (call) => trim(SIDES.LEADING, call),
  },
  {
    names: ['RTRIM'],
    summary: 'Removes blanks, or any of some characters, from the end.',
    parameters,
    bind: (call) => trim(SIDES.TRAILING, call),
  },
  {
    names: ['BTRIM'],
    summary: 'Removes blanks, or any of some characters, from both ends.',
    parameters,
    bind: (call) => trim(SIDES.BOTH, call),
  },
];
