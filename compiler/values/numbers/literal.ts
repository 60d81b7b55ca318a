import { toExact } from '../../../runtime/numbers/exact.js';
import * as problems from '../../diagnostics/catalogue/values.js';
import { fail } from '../../diagnostics/reporter.js';
import { literal } from '../../ir/build.js';
import type { Expression } from '../../ir/index.js';
import { includes, typeRange } from '../../ir/range.js';
import { BIGINT, DOUBLE, decimal, INTEGER } from '../../ir/types.js';
import type { Site } from '../site.js';
import { decfloatLiteral } from './decfloat.js';

const SMALLEST_DOUBLE = 2.2250738585072014e-308;
/** Most constants are so short that they need no test of their range. */
const SHORT_INTEGER = /^\d{1,9}$/;

/** An unsigned constant. Its leading and trailing zeros count toward its precision. */
export function numberLiteral(text: string, site: Site): Expression {
  if (SHORT_INTEGER.test(text)) return literal(Number(text), INTEGER);
  const written = text.replace(',', '.');
  const constant = /e/i.test(written) ? floatLiteral(written) : exactLiteral(written, site);
  return constant ?? decfloatLiteral(written, site) ?? fail(site.span, problems.numberOutOfRange(text));
}

function floatLiteral(text: string): Expression | undefined {
  const value = Number(text);
  const isZero = /^[0.]*e/i.test(text);
  return isZero || (value >= SMALLEST_DOUBLE && Number.isFinite(value)) ? literal(value, DOUBLE) : undefined;
}

function exactLiteral(text: string, site: Site): Expression | undefined {
  const [whole = '', fraction] = text.split('.');
  const digits = whole + (fraction ?? '');
  const value = BigInt(digits);
  const integerType = [INTEGER, BIGINT].find((type) => includes(typeRange(type), value));
  if (integerType && fraction === undefined) return literal(toExact(value), integerType);
  if (digits.length > site.settings.dialect.maxDecimalPrecision) return undefined;
  return literal(toExact(value), decimal(digits.length, digits.length - whole.length));
}
