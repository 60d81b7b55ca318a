import { raise } from '../../conditions/raise.js';
import type { FaultCodes } from '../../conditions/sql-error.js';
import { warn } from '../../conditions/warnings.js';

interface Outcome {
  readonly message: string;
  readonly warning: string;
  readonly error?: FaultCodes;
}

const OUTCOMES = {
  overflow: { message: 'overflow', warning: '0168E', error: { sqlstate: '22003', sqlcode: -802 } },
  underflow: { message: 'underflow', warning: '0168G', error: { sqlstate: '22003', sqlcode: -802 } },
  'zero-divisor': { message: 'division by zero', warning: '0168C', error: { sqlstate: '22012', sqlcode: -802 } },
  signaling: { message: 'signaling NaN', warning: '0168D', error: { sqlstate: '22502', sqlcode: -20365 } },
  invalid: { message: 'invalid operation', warning: '0168D' },
} satisfies Record<string, Outcome>;

/** Raises an error where the context traps. Otherwise the caller goes on to give a special value. */
export function decfloatCondition(name: keyof typeof OUTCOMES, { traps }: { readonly traps: boolean }): void {
  const { message, warning, error }: Outcome = OUTCOMES[name];
  if (!traps) warn({ sqlstate: warning, sqlcode: 364 }, `DECFLOAT ${message}`);
  else if (error) raise(error, `DECFLOAT ${message}`);
}
