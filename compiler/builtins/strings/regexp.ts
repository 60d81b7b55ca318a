import { SqlError } from '../../../runtime/conditions/index.js';
import { UNTRANSLATABLE } from '../../../runtime/strings/faults.js';
import { checkGroup, compilePattern, parseReplacement } from '../../../runtime/strings/regexp/compile.js';
import * as problems from '../../diagnostics/catalogue/strings.js';
import { apply, integer, unsupported } from '../../ir/build.js';
import type { Expression, LengthUnits, Operation, SqlType } from '../../ir/index.js';
import { BOOLEAN, INTEGER } from '../../ir/types.js';
import { constantText, textLiteral } from '../../values/strings/literal.js';
import { capacityIn, unitsOf } from '../../values/strings/types.js';
import { asInteger } from '../accepts/numbers.js';
import { anyString, onlyString } from '../accepts/strings.js';
import { type Builtin, type BuiltinCall, optional } from '../define.js';
import { constantNumber } from '../operands.js';
import { stringTypeAt, varyingResult, varyingTypeOfFirst } from './operands.js';
import { type CountingBind, countingIn } from './units.js';

/** The optional arguments, with their defaults. `every` is an occurrence that defaults to all of them. */
const DEFAULTS = { replacement: '', start: 1, occurrence: 1, every: 0, side: 0, flags: '', group: 0 };

type Option = keyof typeof DEFAULTS;

/** Finds now what constant arguments would raise. What JavaScript cannot match cannot be built. */
function precheck(call: BuiltinCall, options: readonly Option[], result: Expression): Expression {
  const given = (option: Option): Expression | undefined => call.operands.slice(2)[options.indexOf(option)];
  const [pattern, flags] = [constantText(call.operands[1]), constantText(given('flags'))];
  if (pattern === undefined || flags === undefined) return result;
  try {
    const compiled = compilePattern(pattern, flags);
    checkGroup(compiled, constantNumber(given('group')) ?? 0);
    parseReplacement(constantText(given('replacement')) ?? '', compiled);
  } catch (error) {
    if (!(error instanceof SqlError)) throw error;
    if (error.sqlstate === UNTRANSLATABLE.sqlstate) {
      return unsupported(call.span, error.message.replace(/ is not supported$/, ''), call.operands, result.type);
    }
    call.reporter.report(call.span, problems.invalidRegularExpression(error.message));
  }
  return result;
}

function withDefaults(call: BuiltinCall, options: readonly Option[]): BuiltinCall {
  const defaults = options
    .slice(call.operands.length - 2)
    .map((option) => DEFAULTS[option])
    .map((value) => (typeof value === 'string' ? textLiteral(value, call.settings) : integer(value)));
  return { ...call, operands: [...call.operands, ...defaults] };
}

const row = (names: readonly string[], summary: string, options: readonly Option[], bind: CountingBind): Builtin => ({
  names,
  summary,
  parameters: [
    anyString,
    anyString,
    ...options.map((option) => optional(DEFAULTS[option] === '' ? anyString : asInteger)),
  ],
  ...countingIn('characters', (given, units) => {
    const call = withDefaults(given, options);
    return precheck(call, options, bind(call, units));
  }),
});

const matching =
  (operation: Operation, type: (call: BuiltinCall) => SqlType): CountingBind =>
  (call, units) =>
    apply(operation, call.operands, type(call), [units]);

function replace(call: BuiltinCall, units: LengthUnits): Expression {
  const source = stringTypeAt(call, 0);
  const namesGroups = /[$\\]/.test(constantText(call.operands[2]) ?? '$');
  const each = capacityIn(stringTypeAt(call, 2), unitsOf(source)) * (namesGroups ? source.length : 1);
  const length = source.length + (source.length + 1) * Math.max(each, stringTypeAt(call, 2).length);
  return varyingResult({ runtime: 'regexpReplace' }, call.operands, source, length, call, [units]);
}

/** REGEXP_LIKE and REGEXP_COUNT may have flags without a start. */
const withFlagsOnly = (full: Builtin): Builtin[] => [
  {
    ...full,
    parameters: [anyString, anyString, onlyString],
    bind: (call) => full.bind({ ...call, operands: call.operands.toSpliced(2, 0, integer(1)) }),
  },
  full,
];

export const regexpFunctions: readonly Builtin[] = [
  ...withFlagsOnly(
    row(
      ['REGEXP_LIKE'],
      'Whether a pattern matches. Takes a start and flags.',
      ['start', 'flags'],
      matching({ runtime: 'regexpLike' }, () => BOOLEAN),
    ),
  ),
  ...withFlagsOnly(
    row(
      ['REGEXP_COUNT', 'REGEXP_MATCH_COUNT'],
      'How often a pattern matches. Takes a start and flags.',
      ['start', 'flags'],
      matching({ runtime: 'regexpCount' }, () => INTEGER),
    ),
  ),
  row(
    ['REGEXP_INSTR'],
    'Where a match starts or ends. Takes a start, an occurrence, 0 or 1 for the end wanted, flags and a group.',
    ['start', 'occurrence', 'side', 'flags', 'group'],
    matching({ runtime: 'regexpPosition' }, () => INTEGER),
  ),
  row(
    ['REGEXP_SUBSTR', 'REGEXP_EXTRACT'],
    'The text of a match, or null. Takes a start, an occurrence, flags and a group.',
    ['start', 'occurrence', 'flags', 'group'],
    matching({ runtime: 'regexpSubstring', yieldsNull: true }, varyingTypeOfFirst),
  ),
  row(
    ['REGEXP_REPLACE'],
    'Replaces matches. Takes a replacement, a start, an occurrence (0 for all) and flags.',
    ['replacement', 'start', 'every', 'flags'],
    replace,
  ),
];
