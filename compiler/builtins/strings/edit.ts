import { lengthIn } from '../../../runtime/strings/units.js';
import { apply, integer, literal } from '../../ir/build.js';
import type { Expression, RuntimeName } from '../../ir/index.js';
import { joinStrings } from '../../values/strings/concatenate.js';
import { constantText, textLiteral } from '../../values/strings/literal.js';
import {
  capacityIn,
  expansion,
  maxLengthOf,
  resized,
  stringTypeOf,
  unitsArgument,
  unitsOf,
} from '../../values/strings/types.js';
import { asInteger } from '../accepts/numbers.js';
import { anyString, stringOrBinary } from '../accepts/strings.js';
import { type Builtin, type BuiltinCall, optional } from '../define.js';
import { constantNumber, operandAt, withDefault } from '../operands.js';
import { padLiteral, stringTypeAt, varyingResult, withUnifiedStrings } from './operands.js';
import { type CountingBind, countedIn, countingIn } from './units.js';

function replace(given: BuiltinCall): Expression {
  const call = withUnifiedStrings(given);
  const { common } = call;
  const part = operandAt(call, 1);
  const replacement = call.operands[2] ?? literal('', { ...common, form: 'varying', length: 0 });
  const sizeOf = (operand: Expression): number => capacityIn(stringTypeOf(operand), unitsOf(common));
  const size = sizeOf(operandAt(call, 0));
  const shortest = Math.max(lengthIn(constantText(part) ?? '', unitsOf(common)), 1);
  const length = size + Math.floor(size / shortest) * Math.max(sizeOf(replacement) - shortest, 0);
  return varyingResult({ runtime: 'replaceText' }, [operandAt(call, 0), part, replacement], common, length, call);
}

const overlay: CountingBind = (given, units) => {
  const call = withUnifiedStrings({ ...given, operands: withDefault(given, 3, integer(1)) });
  const { common, operands } = call;
  const counted = countedIn(common, units);
  const size = capacityIn(stringTypeAt(call, 0), unitsOf(common));
  const [start, count] = counted === unitsOf(common) ? operands.slice(2).map(constantNumber) : [];
  const kept = start === undefined || count === undefined ? size : Math.max(start - 1, size - count, 0);
  const length = Math.min(kept, size) + capacityIn(stringTypeAt(call, 1), unitsOf(common));
  return varyingResult({ runtime: 'overlayText' }, operands, common, length, call, unitsArgument(counted));
};

const insert: CountingBind = (call, units) =>
  overlay({ ...call, operands: [0, 3, 1, 2].map((position) => operandAt(call, position)) }, units);

const pad =
  (runtime: RuntimeName): CountingBind =>
  (given, units) => {
    const call = withUnifiedStrings(given);
    const { common, settings } = call;
    const counted = countedIn(common, units);
    const limit = maxLengthOf({ ...common, form: 'varying' }, settings);
    const count = Math.max(constantNumber(call.operands[1]) ?? limit, 0);
    const operands = withDefault(call, 2, padLiteral(common));
    const length = Math.min(count, limit) * expansion(counted, unitsOf(common));
    const model = { ...common, form: 'varying' } as const;
    return varyingResult({ runtime }, operands, model, length, call, [limit, ...unitsArgument(counted)]);
  };

function repeat(call: BuiltinCall): Expression {
  const source = stringTypeAt(call, 0);
  const limit = maxLengthOf(resized(source, 'varying', 1, call.settings), call.settings);
  const count = constantNumber(call.operands[1]);
  const length = count === undefined ? Number.POSITIVE_INFINITY : source.length * Math.max(count, 0);
  // A constant that is too long for VARCHAR is a large object.
  const isLarge = count !== undefined && length > limit;
  const type = resized(isLarge ? { ...source, form: 'large' } : source, 'varying', length, call.settings);
  return apply({ runtime: 'repeatText' }, call.operands, type, [type.length, ...unitsArgument(unitsOf(type))]);
}

export const editFunctions: readonly Builtin[] = [
  {
    names: ['CONCAT'],
    summary: 'Joins two strings, as `||` does.',
    parameters: [stringOrBinary, stringOrBinary],
    bind: (call) => joinStrings(operandAt(call, 0), operandAt(call, 1), call),
  },
  {
    names: ['REPLACE'],
    summary: 'Replaces or removes every occurrence of a part.',
    parameters: [stringOrBinary, stringOrBinary, optional(stringOrBinary)],
    bind: replace,
  },
  {
    names: ['OVERLAY'],
    summary: 'Puts the second string at a position, in place of a number of characters: by default, one.',
    parameters: [stringOrBinary, stringOrBinary, asInteger, optional(asInteger)],
    ...countingIn('characters', overlay),
  },
  {
    names: ['INSERT'],
    summary: 'Replaces the part with a given position and length.',
    parameters: [stringOrBinary, asInteger, asInteger, stringOrBinary],
    ...countingIn('dialect', insert),
  },
  {
    names: ['LPAD'],
    summary: 'Pads on the left, or cuts on the right, to a length.',
    parameters: [stringOrBinary, asInteger, optional(stringOrBinary)],
    ...countingIn('dialect', pad('padLeft')),
  },
  {
    names: ['RPAD'],
    summary: 'Pads or cuts on the right to a length.',
    parameters: [stringOrBinary, asInteger, optional(stringOrBinary)],
    ...countingIn('dialect', pad('padRight')),
  },
  { names: ['REPEAT'], summary: 'A string a number of times.', parameters: [stringOrBinary, asInteger], bind: repeat },
  {
    names: ['SPACE'],
    summary: 'A number of blanks.',
    parameters: [asInteger],
    bind: (call) => repeat({ ...call, operands: [textLiteral(' ', call.settings), ...call.operands] }),
  },
  {
    names: ['QUOTE_LITERAL'],
    summary: 'The string as an SQL constant.',
    parameters: [anyString],
    bind(call): Expression {
      const type = stringTypeAt(call, 0);
      return varyingResult({ runtime: 'quoteLiteral', total: true }, call.operands, type, type.length * 2 + 2, call);
    },
  },
];
