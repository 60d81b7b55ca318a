import { raise } from '../../conditions/raise.js';
import { warn } from '../../conditions/warnings.js';
import { divisionByZero } from '../exact.js';
import { overflow } from '../overflow.js';
import type { DecfloatContext } from './value.js';

const WARNINGS = {
  overflow: '0168E',
  underflow: '0168G',
  'division by zero': '0168C',
  'signaling NaN': '0168D',
  'invalid operation': '0168D',
};

/** Where the context traps, all but an invalid operation are errors. Otherwise the caller gives a special value. */
export function decfloatCondition(name: keyof typeof WARNINGS, { traps, precision, cause }: DecfloatContext): void {
  if (!traps) warn({ sqlstate: WARNINGS[name], sqlcode: 364 }, `DECFLOAT ${name}`);
  else if (name === 'overflow' || name === 'underflow') overflow(`DECFLOAT(${precision})`, cause);
  else if (name === 'division by zero') divisionByZero();
  else if (name === 'signaling NaN') raise({ sqlstate: '22502', sqlcode: -20365 }, 'An operand is a signaling NaN');
}
