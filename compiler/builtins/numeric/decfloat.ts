import { apply } from '../../ir/build.js';
import type { DecfloatType } from '../../ir/index.js';
import { SMALLINT } from '../../ir/types.js';
import { applyDecfloat } from '../../values/numbers/decfloat.js';
import { DECFLOAT16, DECFLOAT34 } from '../../values/numbers/types.js';
import { asDecfloat } from '../accepts/numbers.js';
import { type Builtin, type BuiltinCall, keeping } from '../define.js';
import { numericRow } from './row.js';

const anyDecfloat = keeping(({ kind }) => kind === 'decfloat', asDecfloat);

const widest = ({ operands }: BuiltinCall): DecfloatType =>
  operands.every(({ type }) => type.kind === 'decfloat' && type.precision === 16) ? DECFLOAT16 : DECFLOAT34;

const two = [anyDecfloat, anyDecfloat];

export const decfloatFunctions: readonly Builtin[] = [
  numericRow(['QUANTIZE'], 'A DECFLOAT rounded to the exponent of another.', two, (call) =>
    applyDecfloat('quantize', call.operands, widest(call), call),
  ),
  numericRow(['NORMALIZE_DECFLOAT'], 'A DECFLOAT without its trailing zeros.', [anyDecfloat], (call) =>
    applyDecfloat('normalizeDecfloat', call.operands, widest(call), call),
  ),
  numericRow(
    ['COMPARE_DECFLOAT'],
    '0 for identical, 1 for less, 2 for greater, 3 for unordered.',
    two,
    ({ operands }) => apply({ runtime: 'decfloatRelation', total: true, range: [0, 3] }, operands, SMALLINT),
  ),
  numericRow(['TOTALORDER'], '-1, 0 or 1, in an order that tells 1.0 from 1.00.', two, ({ operands }) =>
    apply({ runtime: 'totalOrder', total: true, range: [-1, 1] }, operands, SMALLINT),
  ),
];
