import { apply, integer } from '../../ir/build.js';
import type { Expression, LengthUnits, RuntimeName } from '../../ir/index.js';
import {
  type AnyStringType,
  capacityIn,
  expansion,
  maxLengthOf,
  paddingArguments,
  resized,
  unitsArgument,
  unitsOf,
} from '../../values/strings/types.js';
import { asInteger } from '../accepts/numbers.js';
import { stringOrBinary } from '../accepts/strings.js';
import { type Builtin, type BuiltinCall, optional } from '../define.js';
import { constantNumber, withDefault } from '../operands.js';
import { stringTypeAt, varyingTypeOfFirst } from './operands.js';
import { type CountingBind, countingIn, inEachUnit } from './units.js';

/** The type of at most `count` units of the first operand. `fixed` says that there are exactly that many. */
function partType(call: BuiltinCall, form: 'fixed' | 'varying', count: number, units: LengthUnits): AnyStringType {
  const source = stringTypeAt(call, 0);
  const length = Math.max(count, 0) * expansion(units, unitsOf(source));
  // A short piece of a large object has an ordinary type.
  const isSmall = form === 'fixed' && length <= maxLengthOf({ ...source, form: 'varying' }, call.settings);
  const model = isSmall ? { ...source, form } : source;
  return resized(model, units === unitsOf(source) ? form : 'varying', length, call.settings);
}

function rest(call: BuiltinCall, units: LengthUnits, checked: boolean): Expression {
  const source = stringTypeAt(call, 0);
  const start = units === unitsOf(source) ? constantNumber(call.operands[1]) : undefined;
  const form = source.form === 'fixed' && start !== undefined ? 'fixed' : 'varying';
  const type = partType(call, form, source.length - Math.max(start ?? 1, 1) + 1, unitsOf(source));
  return checked
    ? apply({ runtime: 'substringFromChecked' }, call.operands, type, [
        Math.max(capacityIn(source, units), 1),
        ...unitsArgument(units),
      ])
    : apply({ runtime: 'substringFrom', total: true }, call.operands, type, unitsArgument(units));
}

function padded(call: BuiltinCall, units: LengthUnits, checked: boolean): Expression {
  const source = stringTypeAt(call, 0);
  const count = constantNumber(call.operands[2]);
  const type = partType(call, count === undefined ? 'varying' : 'fixed', count ?? capacityIn(source, units), units);
  const limit = checked || count === undefined ? capacityIn(source, units) : Math.min(count, type.length);
  const total = !checked && count !== undefined && count >= 0 && type.form !== 'large';
  const operation = { runtime: checked ? 'substringChecked' : 'substringPadded', ...(total && { total }) } as const;
  return apply(operation, call.operands, type, [limit, ...paddingArguments(source, units)]);
}

const substr: CountingBind = (call, units) =>
  (call.operands.length === 2 ? rest : padded)(call, units, call.settings.dialect.substrings === 'checked');

const substring: CountingBind = (call, units) => {
  if (call.settings.dialect.substrings === 'padded') return substr(call, units);
  if (call.operands.length === 2) return { ...rest(call, units, false), type: varyingTypeOfFirst(call) };
  return apply({ runtime: 'substringWithin' }, call.operands, varyingTypeOfFirst(call), unitsArgument(units));
};

const fromEitherEnd: CountingBind = (call, units) => {
  const operands = withDefault(call, 2, integer(2 ** 31 - 1));
  return apply(
    { runtime: 'substringFromEither', total: true },
    operands,
    varyingTypeOfFirst(call),
    unitsArgument(units),
  );
};

const end =
  (runtime: RuntimeName): CountingBind =>
  (call, units) => {
    const source = stringTypeAt(call, 0);
    const longest = Math.max(capacityIn(source, units), constantNumber(call.operands[1]) ?? 0);
    const type = partType(call, 'varying', longest, units);
    const limit = Math.min(longest, capacityIn(type, units));
    return apply({ runtime }, call.operands, type, [limit, ...paddingArguments(source, units)]);
  };

const RANGE = [stringOrBinary, asInteger, optional(asInteger)];

export const substringFunctions: readonly Builtin[] = [
  {
    names: ['SUBSTR'],
    summary: 'The part from a position, padded to the length if one is given.',
    parameters: RANGE,
    ...countingIn('type', substr),
  },
  {
    names: ['SUBSTRING'],
    summary: 'The part from a position, counted in characters.',
    parameters: RANGE,
    ...countingIn('characters', substring),
  },
  ...inEachUnit('SUBSTR', (units) => ({
    summary: `The part from a position, in ${units.toUpperCase()}. A negative position counts from the end.`,
    parameters: RANGE,
    ...countingIn(units, fromEitherEnd),
  })),
  {
    names: ['LEFT', 'STRLEFT'],
    summary: 'The start of a string, padded to the length.',
    parameters: [stringOrBinary, asInteger],
    ...countingIn('dialect', end('leftOf')),
  },
  {
    names: ['RIGHT', 'STRRIGHT'],
    summary: 'The end of a string, padded to the length.',
    parameters: [stringOrBinary, asInteger],
    ...countingIn('dialect', end('rightOf')),
  },
];
