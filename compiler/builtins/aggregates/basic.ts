import type { Expression, SqlType } from '../../ir/index.js';
import { BIGINT, DOUBLE, decimal, INTEGER, isExact, isFloat } from '../../ir/types.js';
import { arithmetic, exactArithmetic } from '../../values/arithmetic.js';
import { comparerFor } from '../../values/compare.js';
import { convert } from '../../values/convert.js';
import { decfloatContext } from '../../values/numbers/decfloat.js';
import { DECFLOAT34, maxPrecision } from '../../values/numbers/types.js';
import { anyValue } from '../accepts/any.js';
import { anyNumber } from '../accepts/numbers.js';
import { operandAt } from '../operands.js';
import { type AggregateBuiltin, accumulator, type FoldingCall } from './define.js';

export const countOf = (operands: readonly Expression[], call: FoldingCall, type: SqlType = INTEGER): Expression =>
  call.fold({ function: { kind: 'count' }, operands, type });

export function sumOf(operand: Expression, call: FoldingCall): Expression {
  const { type } = operand;
  const sum = (value: Expression, result: SqlType): Expression =>
    call.fold({ function: { kind: 'sum' }, operands: [value], type: result });
  if (type.kind === 'decimal') return sum(operand, decimal(maxPrecision(call.settings, type), type.scale));
  if (isExact(type)) return sum(operand, type.kind === 'bigint' ? BIGINT : INTEGER);
  if (isFloat(type)) return sum(convert(operand, DOUBLE, 'implicit', call), DOUBLE);
  return call.fold({
    function: accumulator('decfloatSum', decfloatContext(DECFLOAT34, call)),
    operands: [operand],
    type: DECFLOAT34,
  });
}

function average(call: FoldingCall): Expression {
  const operand = operandAt(call, 0);
  const sum = sumOf(operand, call);
  // With no rows the sum is null, so nothing is divided by zero.
  const count = countOf([operand], call);
  const { type } = operand;
  if (type.kind !== 'decimal') return arithmetic('/', sum, count, call);
  const precision = maxPrecision(call.settings, type);
  const { maxScale, minDivideScale } = call.settings.decimalResult;
  const scale = Math.max(minDivideScale, Math.min(maxScale, precision - type.precision + type.scale));
  return exactArithmetic('/', sum, count, decimal(precision, scale));
}

const extreme =
  (kind: 'min' | 'max'): AggregateBuiltin['bind'] =>
  (call) => {
    const { type } = operandAt(call, 0);
    return call.fold({ function: { kind, comparer: comparerFor(type, call) }, operands: call.operands, type });
  };

export const basicAggregates: readonly AggregateBuiltin[] = [
  {
    names: ['COUNT'],
    summary: 'the number of rows, or of values that are not null',
    parameters: [anyValue],
    countsRows: true,
    bind: (call) => countOf(call.operands, call),
  },
  {
    names: ['COUNT_BIG'],
    summary: 'the same as COUNT, as a BIGINT on `i` and a DECIMAL(31,0) on `luw`',
    parameters: [anyValue],
    countsRows: true,
    bind: (call) => countOf(call.operands, call, call.settings.dialect.bigintCounts ? BIGINT : decimal(31, 0)),
  },
  { names: ['SUM'], summary: 'the total', parameters: [anyNumber], bind: (call) => sumOf(operandAt(call, 0), call) },
  { names: ['AVG'], summary: 'the mean, cut to a whole number for integers', parameters: [anyNumber], bind: average },
  { names: ['MIN'], summary: 'the least value', parameters: [anyValue], bind: extreme('min') },
  { names: ['MAX'], summary: 'the greatest value', parameters: [anyValue], bind: extreme('max') },
];
