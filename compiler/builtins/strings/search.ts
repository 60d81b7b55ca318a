import { apply, integer } from '../../ir/build.js';
import type { Expression, LengthUnits, Operation } from '../../ir/index.js';
import { INTEGER } from '../../ir/types.js';
import { searchForm } from '../../values/strings/compare.js';
import { capacityIn, unitsArgument } from '../../values/strings/types.js';
import { asInteger } from '../accepts/numbers.js';
import { stringOrBinary } from '../accepts/strings.js';
import { type Builtin, type BuiltinCall, optional } from '../define.js';
import { operandAt, withDefault } from '../operands.js';
import { stringTypeAt, withUnifiedStrings } from './operands.js';
import { type CountingBind, countedIn, countingIn, inEachUnit } from './units.js';

/** The call's operands are the text, the part to find, and the numbers that the operation takes. */
function search(operation: Operation, call: BuiltinCall, units: LengthUnits): Expression {
  const { operands, common } = withUnifiedStrings(call);
  const counted = countedIn(common, units);
  const last = Math.min(Math.max(capacityIn(stringTypeAt({ ...call, operands }, 0), counted), 1), 2 ** 31 - 1);
  const prepared = operands.map((operand) => searchForm(operand, call.settings));
  return apply({ ...operation, range: [0, last] }, prepared, INTEGER, unitsArgument(counted));
}

const find: CountingBind = (call, units) =>
  search(call.operands.length === 2 ? { runtime: 'findText', total: true } : { runtime: 'findTextFrom' }, call, units);

const findPartFirst: CountingBind = (call, units) =>
  find({ ...call, operands: [operandAt(call, 1), operandAt(call, 0), ...call.operands.slice(2)] }, units);

const findOccurrence: CountingBind = (call, units) => {
  if (call.operands.length === 2) return find(call, units);
  return search({ runtime: 'findOccurrence' }, { ...call, operands: withDefault(call, 3, integer(1)) }, units);
};

const PAIR = [stringOrBinary, stringOrBinary];
const OCCURRENCE = [...PAIR, optional(asInteger), optional(asInteger)];

export const searchFunctions: readonly Builtin[] = [
  {
    names: ['LOCATE'],
    summary: 'Where the first string occurs in the second, from a position on. 0 if it does not.',
    parameters: [...PAIR, optional(asInteger)],
    ...countingIn('dialect', findPartFirst, 1),
  },
  {
    names: ['POSITION'],
    summary: 'Where the first string occurs in the second, counted in characters.',
    parameters: PAIR,
    ...countingIn('characters', findPartFirst, 1),
  },
  {
    names: ['POSSTR', 'STRPOS'],
    summary: 'Where the second string occurs in the first.',
    parameters: PAIR,
    ...countingIn('type', find),
  },
  {
    names: ['LOCATE_IN_STRING', 'INSTR'],
    summary: 'Where the second string occurs for the nth time in the first. A negative start searches backwards.',
    parameters: OCCURRENCE,
    ...countingIn('dialect', findOccurrence),
  },
  ...inEachUnit('INSTR', (units) => ({
    summary: `INSTR, in ${units.toUpperCase()}.`,
    parameters: OCCURRENCE,
    ...countingIn(units, findOccurrence),
  })),
];
