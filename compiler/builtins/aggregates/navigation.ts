// The functions that exist only with OVER.
import { integer, literal } from '../../ir/build.js';
import type { Expression, RuntimeName } from '../../ir/index.js';
import { BIGINT } from '../../ir/types.js';
import { arithmetic } from '../../values/arithmetic.js';
import { convert } from '../../values/convert.js';
import { DECFLOAT34 } from '../../values/numbers/types.js';
import { constantText } from '../../values/strings/literal.js';
import { anyValue } from '../accepts/any.js';
import { anyNumber, asInteger } from '../accepts/numbers.js';
import { only, optional } from '../define.js';
import { operandAt } from '../operands.js';
import { sumOf } from './basic.js';
import type { NavigationBuiltin, NavigationCall } from './define.js';

const ROW_NUMBERS = { min: 1n, max: BigInt(2 ** 31 - 1) };

const ranking = (names: readonly string[], summary: string, runtime: RuntimeName): NavigationBuiltin => ({
  names,
  summary,
  parameters: [],
  bind: (call) => ({ ...call.navigate({ runtime, type: BIGINT, nullable: false }), range: ROW_NUMBERS }),
});

/** `part` gives the numerator, and `whole` the denominator. */
const share = (name: string, summary: string, part: RuntimeName, whole: RuntimeName): NavigationBuiltin => ({
  names: [name],
  summary,
  parameters: [],
  bind(call): Expression {
    const read = (runtime: RuntimeName): Expression =>
      convert(call.navigate({ runtime, type: BIGINT, nullable: false }), DECFLOAT34, 'implicit', call);
    return arithmetic('/', read(part), read(whole), call);
  },
});

const wordsOf = (operand: Expression | undefined): string | undefined => constantText(operand)?.trim().toUpperCase();

/** Db2 LUW takes the choice as a last argument, in quotes. */
const nullTreatment = only("'IGNORE NULLS' or 'RESPECT NULLS'", (operand) =>
  /^(?:IGNORE|RESPECT) NULLS$/.test(wordsOf(operand) ?? ''),
);

const ignoresNulls = (call: NavigationCall, position: number): boolean =>
  call.ignoreNulls || wordsOf(call.operands[position]) === 'IGNORE NULLS';

const shifting = (name: string, summary: string, direction: 1 | -1): NavigationBuiltin => ({
  names: [name],
  summary,
  parameters: [anyValue, optional(asInteger), optional(anyValue), optional(nullTreatment)],
  bind(call): Expression {
    const values = operandAt(call, 0);
    const { type } = values;
    const [, distance = integer(1), fallback = literal(null, type)] = call.operands;
    const operands = [distance, convert(fallback, type, 'implicit', call)];
    return call.navigate({
      runtime: 'shiftedValue',
      values,
      operands,
      constants: [direction, ignoresNulls(call, 3)],
      type,
      nullable: true,
    });
  },
});

function nthValue(call: NavigationCall, position: Expression, fromLast: boolean, ignoreNulls: boolean): Expression {
  const values = operandAt(call, 0);
  return call.navigate({
    runtime: 'frameValue',
    values,
    operands: [position],
    constants: [fromLast, ignoreNulls],
    type: values.type,
    nullable: true,
  });
}

const edge = (name: string, summary: string, fromLast: boolean): NavigationBuiltin => ({
  names: [name],
  summary,
  parameters: [anyValue, optional(nullTreatment)],
  bind: (call) => nthValue(call, integer(1), fromLast, ignoresNulls(call, 1)),
});

export const windowFunctions: readonly NavigationBuiltin[] = [
  ranking(['ROW_NUMBER', 'ROWNUMBER'], 'the position of the row in its partition', 'rowNumber'),
  ranking(['RANK'], 'one more than the number of rows that sort before the row', 'rowRank'),
  ranking(['DENSE_RANK', 'DENSERANK'], 'the rank, with no gaps after ties', 'denseRank'),
  share('PERCENT_RANK', 'the share of the other rows that sort before the row', 'rowsBefore', 'otherRows'),
  share('CUME_DIST', 'the share of the rows that sort before the row or tie with it', 'rowsThrough', 'partitionRows'),
  {
    names: ['NTILE'],
    summary: 'the number of the row’s part, when the partition is cut into equal parts',
    parameters: [asInteger],
    bind: (call) => call.navigate({ runtime: 'rowTile', operands: call.operands, type: BIGINT, nullable: true }),
  },
  shifting('LAG', 'the value in an earlier row, or a default', -1),
  shifting('LEAD', 'the value in a later row, or a default', 1),
  edge('FIRST_VALUE', 'the value in the first row of the frame', false),
  edge('LAST_VALUE', 'the value in the last row of the frame', true),
  {
    names: ['NTH_VALUE'],
    summary: 'the value in a given row of the frame',
    parameters: [anyValue, asInteger],
    bind: (call) => nthValue(call, operandAt(call, 1), call.fromLast, call.ignoreNulls),
  },
  {
    names: ['RATIO_TO_REPORT'],
    summary: 'the value over the sum of the frame',
    parameters: [anyNumber],
    bind(call): Expression {
      const value = operandAt(call, 0);
      const wide = (operand: Expression): Expression => convert(operand, DECFLOAT34, 'implicit', call);
      return arithmetic('/', wide(value), wide(sumOf(value, call)), call);
    },
  },
];
