import { overflow } from '../numbers/overflow.js';
import type { Accumulator } from './accumulators.js';

/** The sums of squares and products are taken about the means. With one argument, x is y. */
interface Moments {
  count: number;
  meanX: number;
  meanY: number;
  sxx: number;
  syy: number;
  sxy: number;
}

const ratio = (dividend: number, divisor: number): number | null => (divisor === 0 ? null : dividend / divisor);

const root = (square: number | null): number | null => square && Math.sqrt(square);

const FORMULAS = {
  variance: ({ syy, count }) => syy / count,
  sampleVariance: ({ syy, count }) => ratio(syy, count - 1),
  deviation: ({ syy, count }) => root(syy / count),
  sampleDeviation: ({ syy, count }) => root(ratio(syy, count - 1)),
  covariance: ({ sxy, count }) => sxy / count,
  sampleCovariance: ({ sxy, count }) => ratio(sxy, count - 1),
  correlation: ({ sxx, syy, sxy }) => ratio(sxy, Math.sqrt(sxx * syy)),
  slope: ({ sxx, sxy }) => ratio(sxy, sxx),
  intercept: ({ sxx, sxy, meanX, meanY }) => (sxx === 0 ? null : meanY - (sxy / sxx) * meanX),
  determination: ({ sxx, syy, sxy }) => (sxx !== 0 && syy === 0 ? 1 : ratio(sxy * sxy, sxx * syy)),
  meanX: ({ meanX }) => meanX,
  meanY: ({ meanY }) => meanY,
  sxx: ({ sxx }) => sxx,
  syy: ({ syy }) => syy,
  sxy: ({ sxy }) => sxy,
} satisfies Record<string, (moments: Moments) => number | null>;

export type Statistic = keyof typeof FORMULAS;

/** Welford's method, which keeps its digits when the values are large and close together. */
export function statistic(which: Statistic): Accumulator<[y: number, x?: number], number> {
  const moments: Moments = { count: 0, meanX: 0, meanY: 0, sxx: 0, syy: 0, sxy: 0 };
  return {
    add(y, x = y): void {
      const dx = x - moments.meanX;
      const dy = y - moments.meanY;
      moments.count++;
      moments.meanX += dx / moments.count;
      moments.meanY += dy / moments.count;
      moments.sxx += dx * (x - moments.meanX);
      moments.syy += dy * (y - moments.meanY);
      moments.sxy += dx * (y - moments.meanY);
    },
    result(): number | null {
      const value = moments.count === 0 ? null : FORMULAS[which](moments);
      return value === null || Number.isFinite(value) ? value : overflow('DOUBLE');
    },
  };
}
