import { apply } from '../../ir/build.js';
import type { Expression, Operation } from '../../ir/index.js';
import { DATE } from '../../ir/types.js';
import { MAX_PRECISION, timestamp } from './types.js';

export const READ_CLOCK: Operation = { runtime: 'readClock', volatile: true };

export const CLOCK_READING: Expression = apply(READ_CLOCK, [], timestamp(MAX_PRECISION));

/** A time as a TIMESTAMP on a date. */
export const onDate = (date: Expression, time: Expression): Expression =>
  apply({ runtime: 'joinTimestamp', total: true }, [date, time], timestamp());

export const onCurrentDate = (time: Expression): Expression =>
  onDate(apply({ runtime: 'timestampDate', total: true }, [CLOCK_READING], DATE), time);
