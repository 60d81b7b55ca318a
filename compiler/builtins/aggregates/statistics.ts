import type { Statistic } from '../../../runtime/queries/statistics.js';
import { literal } from '../../ir/build.js';
import type { Expression, SortKey } from '../../ir/index.js';
import { BIGINT, DOUBLE, INTEGER } from '../../ir/types.js';
import { convert } from '../../values/convert.js';
import { decfloatContext } from '../../values/numbers/decfloat.js';
import { DECFLOAT34 } from '../../values/numbers/types.js';
import { anyNumber, asDouble } from '../accepts/numbers.js';
import { operandAt } from '../operands.js';
import { countOf } from './basic.js';
import { type AggregateBuiltin, type AggregateCall, accumulator } from './define.js';

/** Statistics are computed in DOUBLE. The result is DECFLOAT if an argument is. */
function inDouble(
  call: AggregateCall,
  operands: readonly Expression[],
  compute: (doubles: Expression[]) => Expression,
): Expression {
  const result = compute(operands.map((operand) => convert(operand, DOUBLE, 'implicit', call)));
  return operands.some(({ type }) => type.kind === 'decfloat') ? convert(result, DECFLOAT34, 'implicit', call) : result;
}

const statistic = (names: readonly string[], summary: string, which: Statistic, count: 1 | 2): AggregateBuiltin => ({
  names,
  summary,
  parameters: count === 1 ? [anyNumber] : [anyNumber, anyNumber],
  bind: (call) =>
    inDouble(call, call.operands, (operands) =>
      call.fold({ function: accumulator('statistic', which), operands, type: DOUBLE }),
    ),
});

function continuous(call: AggregateCall, value: Expression, fraction: Expression, descending: boolean): Expression {
  const isDecfloat = call.settings.dialect.decfloatPercentiles || value.type.kind === 'decfloat';
  const type = isDecfloat ? DECFLOAT34 : DOUBLE;
  return call.fold({
    function: isDecfloat
      ? accumulator('decfloatPercentile', descending, decfloatContext(DECFLOAT34, call))
      : accumulator('continuousPercentile', descending),
    operands: [convert(value, type, 'implicit', call), fraction],
    type,
    orderBy: [],
  });
}

function sortKeyOf({ name, orderBy: [key] }: AggregateCall): SortKey {
  if (!key) throw new TypeError(`${name} was bound without its sort key`);
  return key;
}

export const statisticalAggregates: readonly AggregateBuiltin[] = [
  statistic(['VARIANCE', 'VAR', 'VAR_POP'], 'the variance of a population', 'variance', 1),
  statistic(['VARIANCE_SAMP', 'VAR_SAMP'], 'the variance of a sample', 'sampleVariance', 1),
  statistic(['STDDEV', 'STDDEV_POP'], 'the standard deviation of a population', 'deviation', 1),
  statistic(['STDDEV_SAMP'], 'the standard deviation of a sample', 'sampleDeviation', 1),
  statistic(['COVARIANCE', 'COVAR', 'COVAR_POP'], 'the covariance of a population', 'covariance', 2),
  statistic(['COVARIANCE_SAMP', 'COVAR_SAMP'], 'the covariance of a sample', 'sampleCovariance', 2),
  statistic(['CORRELATION', 'CORR'], 'the coefficient of correlation', 'correlation', 2),
  statistic(['REGR_SLOPE'], 'the slope of the regression line of y on x', 'slope', 2),
  statistic(['REGR_INTERCEPT', 'REGR_ICPT'], 'where the regression line meets the y axis', 'intercept', 2),
  statistic(['REGR_R2'], 'the coefficient of determination', 'determination', 2),
  statistic(['REGR_AVGX'], 'the mean of the second argument', 'meanX', 2),
  statistic(['REGR_AVGY'], 'the mean of the first argument', 'meanY', 2),
  statistic(['REGR_SXX'], 'the sum of squares of the second argument', 'sxx', 2),
  statistic(['REGR_SYY'], 'the sum of squares of the first argument', 'syy', 2),
  statistic(['REGR_SXY'], 'the sum of products', 'sxy', 2),
  {
    names: ['REGR_COUNT'],
    summary: 'the number of pairs without a null',
    parameters: [anyNumber, anyNumber],
    bind: (call) => countOf(call.operands, call, call.settings.dialect.bigintCounts ? BIGINT : INTEGER),
  },
  {
    names: ['MEDIAN'],
    summary: 'the middle value, or the mean of the two in the middle',
    parameters: [anyNumber],
    bind: (call) => continuous(call, operandAt(call, 0), literal(0.5, DOUBLE), false),
  },
  {
    names: ['PERCENTILE_CONT'],
    summary: 'the value at a fraction of the order, interpolated',
    parameters: [asDouble],
    order: 'one-key',
    bind: (call) => continuous(call, sortKeyOf(call).value, operandAt(call, 0), sortKeyOf(call).descending),
  },
  {
    names: ['PERCENTILE_DISC'],
    summary: 'the first value at or past a fraction of the order',
    parameters: [asDouble],
    order: 'one-key',
    bind(call): Expression {
      const { value } = sortKeyOf(call);
      return call.fold({
        function: accumulator('discretePercentile'),
        operands: [value, operandAt(call, 0)],
        type: value.type,
      });
    },
  },
];
