import { apply, integer } from '../../ir/build.js';
import type { Expression, LengthUnits, Operation } from '../../ir/index.js';
import { INTEGER } from '../../ir/types.js';
import { arithmetic } from '../../values/arithmetic.js';
import { storedSize } from '../../values/stored-size.js';
import { capacityIn, isAnyString } from '../../values/strings/types.js';
import { stringOrBinary } from '../accepts/strings.js';
import { type Builtin, type BuiltinCall, keeping } from '../define.js';
import { operandAt } from '../operands.js';
import { stringTypeAt } from './operands.js';
import { type Counting, chosenUnits, inEachUnit, isUnitKeyword } from './units.js';

const MEASURES = { octets: 'octetLength', codeunits16: 'stringLength', codeunits32: 'codePointLength' } as const;

function measured(call: BuiltinCall, units: LengthUnits): Expression {
  const longest = Math.min(capacityIn(stringTypeAt(call, 0), units), 2 ** 31 - 1);
  const operation: Operation = { runtime: MEASURES[units], total: true, range: [0, longest] };
  return apply(units === 'codeunits16' ? { ...operation, inline: 'length' } : operation, call.operands, INTEGER);
}

function lengthOf(call: BuiltinCall, counting: Counting): Expression {
  const { type } = operandAt(call, 0);
  if (!isAnyString(type))
    return apply({ runtime: 'storedLength', total: true }, call.operands, INTEGER, [storedSize(type)]);
  const units = chosenUnits(type, counting, call);
  if (units !== 'octets' || type.kind !== 'string' || !type.graphic) return measured(call, units);
  return arithmetic('*', measured(call, 'codeunits16'), integer(2), call);
}

const stringOrStored = keeping((type) => storedSize(type) > 0, { ...stringOrBinary, label: 'value' });

export const lengthFunctions: readonly Builtin[] = [
  {
    names: ['LENGTH'],
    summary: 'The length of a string in the units of its type, or the bytes that another value takes.',
    parameters: [stringOrStored],
    isKeyword: isUnitKeyword,
    bind: (call) => lengthOf(call, 'type'),
  },
  {
    names: ['CHARACTER_LENGTH', 'CHAR_LENGTH'],
    summary: 'The number of characters.',
    parameters: [stringOrBinary],
    isKeyword: isUnitKeyword,
    bind: (call) => lengthOf(call, 'characters'),
  },
  {
    names: ['OCTET_LENGTH'],
    summary: 'The number of bytes.',
    parameters: [stringOrBinary],
    bind: (call) => lengthOf(call, 'octets'),
  },
  {
    names: ['BIT_LENGTH'],
    summary: 'The number of bits.',
    parameters: [stringOrBinary],
    bind: (call) => arithmetic('*', lengthOf(call, 'octets'), integer(8), call),
  },
  ...inEachUnit('LENGTH', (units) => ({
    summary: `The length in ${units.toUpperCase()}.`,
    parameters: [stringOrStored],
    bind: (call) => lengthOf(call, units),
  })),
];
