import { apply } from '../../ir/build.js';
import type { Expression, Operation } from '../../ir/index.js';
import { DATE } from '../../ir/types.js';
import { MAX_PRECISION, timestamp } from './types.js';

export const READ_CLOCK: Operation = { runtime: 'readClock', volatile: true };

export const CLOCK_READING: Expression = apply(READ_CLOCK, [], timestamp(MAX_PRECISION));

/** A time as a TIMESTAMP on the current date. */
export function onCurrentDate(time: Expression): Expression {
  const today = apply({ runtime: 'timestampDate', total: true }, [CLOCK_READING], DATE);
  return apply({ runtime: 'joinTimestamp', total: true }, [today, time], timestamp());
}
