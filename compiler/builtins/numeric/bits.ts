import { apply } from '../../ir/build.js';
import type { Expression, RuntimeName } from '../../ir/index.js';
import { BIGINT, decimal, INTEGER, isInteger, SMALLINT } from '../../ir/types.js';
import { convert } from '../../values/convert.js';
import { DECFLOAT34, widerInteger } from '../../values/numbers/types.js';
import type { Site } from '../../values/site.js';
import { anyNumber, asNumeric } from '../accepts/numbers.js';
import type { Builtin } from '../define.js';
import { type NumericOperand, numericRow } from './row.js';

/** Holds the 113 bits of a DECFLOAT operand. */
const WIDE = decimal(35, 0);

const bitwise =
  (runtime: RuntimeName) =>
  (site: Site, ...operands: NumericOperand[]): Expression => {
    const types = operands.map(({ type }) => type);
    if (types.every(isInteger)) return apply({ runtime, total: true }, operands, types.reduce(widerInteger));
    const cutting: Site = { ...site, settings: { ...site.settings, rounding: 'down' } };
    const wholes = operands.map((operand) => convert(operand, WIDE, 'cast', cutting));
    return convert(apply({ runtime, total: true }, wholes, decimal(WIDE.precision + 1, 0)), DECFLOAT34, 'cast', site);
  };

const OPERATIONS: readonly (readonly [name: string, runtime: RuntimeName, operands: number, summary: string])[] = [
  ['AND', 'bitAnd', 2, 'The bits set in both numbers.'],
  ['OR', 'bitOr', 2, 'The bits set in either number.'],
  ['XOR', 'bitXor', 2, 'The bits set in just one number.'],
  ['NOT', 'bitNot', 1, 'Every bit inverted.'],
];

const PREFIXES = {
  BIT: anyNumber,
  INT2: asNumeric('smallint', SMALLINT),
  INT4: asNumeric('integer', INTEGER),
  INT8: asNumeric('bigint', BIGINT),
};

export const bitFunctions: readonly Builtin[] = [
  ...Object.entries(PREFIXES).flatMap(([prefix, accepts]) =>
    OPERATIONS.map(([name, runtime, length, summary]) =>
      numericRow(
        [prefix + name],
        summary,
        Array.from({ length }, () => accepts),
        bitwise(runtime),
      ),
    ),
  ),
  numericRow(['BITANDNOT'], 'The bits set in the first number only.', [anyNumber, anyNumber], bitwise('bitAndNot')),
];
