import { apply, literal } from '../../ir/build.js';
import type { Expression, Operation, RuntimeName } from '../../ir/index.js';
import { DOUBLE } from '../../ir/types.js';
import { arithmetic } from '../../values/arithmetic.js';
import { applyDecfloat, decfloatConstant } from '../../values/numbers/decfloat.js';
import type { Site } from '../../values/site.js';
import { asDouble, asInteger } from '../accepts/numbers.js';
import { type Builtin, calls, keeping } from '../define.js';
import { type NumericOperand, numericRow } from './row.js';

const doubleOrDecfloat = keeping(({ kind }) => kind === 'decfloat', asDouble);

type Bind = (site: Site, operand: NumericOperand) => Expression;

const either =
  (double: RuntimeName, decfloat: RuntimeName): Bind =>
  (site, operand) =>
    operand.type.kind === 'decfloat'
      ? applyDecfloat(decfloat, [operand], operand.type, site)
      : apply({ runtime: double }, [operand], DOUBLE);

const naturalLog = either('naturalLog', 'naturalLogOfDecfloat');

function commonLog(site: Site, operand: NumericOperand): Expression {
  const runtime = site.settings.dialect.log10ByQuotient ? 'commonLogByQuotient' : 'commonLog';
  return either(runtime, 'commonLogOfDecfloat')(site, operand);
}

const times =
  (digits: string): Bind =>
  (site, operand) => {
    const factor = operand.type.kind === 'decfloat' ? decfloatConstant(digits, site) : literal(Number(digits), DOUBLE);
    return arithmetic('*', operand, factor, site);
  };

const unary = (name: string, summary: string, bind: Bind): Builtin =>
  numericRow([name], summary, [doubleOrDecfloat], bind);

const ofDouble = (name: string, summary: string, operation: Operation): Builtin => ({
  names: [name],
  summary,
  parameters: [asDouble],
  bind: calls(operation, DOUBLE),
});

export const mathFunctions: readonly Builtin[] = [
  unary('SQRT', 'The square root.', either('squareRoot', 'squareRootOfDecfloat')),
  unary('EXP', 'e raised to a power.', either('exponential', 'exponentialOfDecfloat')),
  unary('LN', 'The natural logarithm.', naturalLog),
  unary('LOG10', 'The logarithm to base 10.', commonLog),
  unary('LOG', 'LOG10 on Db2 for i, and LN on Db2 LUW.', (site, operand) =>
    (site.settings.dialect.logMeans === 'LN' ? naturalLog : commonLog)(site, operand),
  ),
  unary('DEGREES', 'Radians as degrees.', times('57.29577951308232087679815481410517')),
  unary('RADIANS', 'Degrees as radians.', times('0.01745329251994329576923690768488613')),
  ofDouble('SIN', 'The sine.', { runtime: 'sine', total: true }),
  ofDouble('COS', 'The cosine.', { runtime: 'cosine', total: true }),
  ofDouble('TAN', 'The tangent.', { runtime: 'tangent', total: true }),
  ofDouble('COT', 'The cotangent.', { runtime: 'cotangent' }),
  ofDouble('ASIN', 'The arc sine.', { runtime: 'arcSine' }),
  ofDouble('ACOS', 'The arc cosine.', { runtime: 'arcCosine' }),
  ofDouble('ATAN', 'The arc tangent.', { runtime: 'arcTangent', total: true }),
  {
    ...ofDouble('ATAN2', 'The angle of the point (x, y).', { runtime: 'arcTangent2', total: true }),
    parameters: [asDouble, asDouble],
  },
  ofDouble('SINH', 'The hyperbolic sine.', { runtime: 'hyperbolicSine' }),
  ofDouble('COSH', 'The hyperbolic cosine.', { runtime: 'hyperbolicCosine' }),
  ofDouble('TANH', 'The hyperbolic tangent.', { runtime: 'hyperbolicTangent', total: true }),
  ofDouble('ATANH', 'The hyperbolic arc tangent.', { runtime: 'hyperbolicArcTangent' }),
  numericRow(['PI'], 'The number pi.', [], () => literal(Math.PI, DOUBLE)),
  numericRow(
    ['RAND', 'RANDOM'],
    'A random number from 0 to 1.',
    [],
    calls({ runtime: 'randomDouble', total: true, volatile: true }, DOUBLE),
  ),
  numericRow(
    ['RAND', 'RANDOM'],
    'The next of a series of numbers from 0 to 1, which each statement starts again from the seed.',
    [asInteger],
    calls({ runtime: 'seededRandomDouble', total: true, volatile: true, remembers: true }, DOUBLE),
  ),
];
