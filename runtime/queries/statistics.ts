import { overflow } from '../numbers/overflow.js';
import type { Accumulator } from './accumulators.js';

/** With one argument, x is y. */
interface Sums {
  count: number;
  x: number;
  y: number;
  xx: number;
  yy: number;
  xy: number;
}

// These are Db2's formulas, whose rounding shows in the last digits of its results.

const variance = ({ count, y, yy }: Sums): number => Math.max(yy / count - (y / count) ** 2, 0);

/** The sums of squares and products about the means. */
const sxx = ({ count, x, xx }: Sums): number => Math.max(xx - (x * x) / count, 0);
const syy = ({ count, y, yy }: Sums): number => Math.max(yy - (y * y) / count, 0);
const sxy = ({ count, x, y, xy }: Sums): number => xy - (x * y) / count;

const slope = ({ count, x, y, xx, xy }: Sums): number | null =>
  ratio(count * xy - x * y, Math.max(count * xx - x * x, 0));

function correlation({ count, x, y, xx, yy, xy }: Sums): number | null {
  return ratio(count * xy - x * y, Math.sqrt(Math.max(count * xx - x * x, 0) * Math.max(count * yy - y * y, 0)));
}

function intercept(sums: Sums): number | null {
  const rise = slope(sums);
  return rise === null ? null : sums.y / sums.count - rise * (sums.x / sums.count);
}

const ratio = (dividend: number, divisor: number): number | null => (divisor === 0 ? null : dividend / divisor);

const root = (square: number | null): number | null => square && Math.sqrt(square);

const FORMULAS = {
  variance,
  sampleVariance: (sums) => ratio(syy(sums), sums.count - 1),
  deviation: (sums) => root(variance(sums)),
  sampleDeviation: (sums) => root(ratio(syy(sums), sums.count - 1)),
  covariance: (sums) => sxy(sums) / sums.count,
  sampleCovariance: (sums) => ratio(sxy(sums), sums.count - 1),
  correlation,
  slope,
  intercept,
  determination: (sums) => (sxx(sums) !== 0 && syy(sums) === 0 ? 1 : ratio(sxy(sums) ** 2, sxx(sums) * syy(sums))),
  meanX: ({ x, count }) => x / count,
  meanY: ({ y, count }) => y / count,
  sxx,
  syy,
  sxy,
} satisfies Record<string, (sums: Sums) => number | null>;

export type Statistic = keyof typeof FORMULAS;

export function statistic(which: Statistic): Accumulator<[y: number, x?: number], number> {
  const sums: Sums = { count: 0, x: 0, y: 0, xx: 0, yy: 0, xy: 0 };
  return {
    add(y, x = y): void {
      sums.count++;
      sums.x += x;
      sums.y += y;
      sums.xx += x * x;
      sums.yy += y * y;
      sums.xy += x * y;
    },
    result(): number | null {
      const value = sums.count === 0 ? null : FORMULAS[which](sums);
      return value === null || Number.isFinite(value) ? value : overflow('DOUBLE');
    },
  };
}
