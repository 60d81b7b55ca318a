// Adding a duration that is known to fit the datetime.

import { apply, sharing } from '../../ir/build.js';
import type { Expression, Operation } from '../../ir/index.js';
import { DATE, decimal, isExact, scaleOf } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import { convert } from '../convert.js';
import type { Site } from '../site.js';
import { MAX_PRECISION } from './types.js';

const DATE_UNITS: Partial<Record<Ast.DurationUnit, Operation>> = {
  YEAR: { runtime: 'addYears', warns: true },
  MONTH: { runtime: 'addMonths', warns: true },
  DAY: { runtime: 'addDays' },
};
const SECONDS_IN: Partial<Record<Ast.DurationUnit, number>> = { HOUR: 3600, MINUTE: 60, SECOND: 1 };

export function unitFits({ type }: Expression, unit: Ast.DurationUnit): boolean {
  return type.kind === 'timestamp' || unit in (type.kind === 'date' ? DATE_UNITS : SECONDS_IN);
}

/** Applies a function of dates to a date, or to the date part of a timestamp. */
export function onDatePart(operand: Expression, change: (date: Expression) => Expression): Expression {
  if (operand.type.kind === 'date') return change(operand);
  return sharing(operand, (shared) => {
    const date = change(apply({ runtime: 'timestampDate', total: true }, [shared], DATE));
    return apply({ runtime: 'withDate', total: true }, [shared, date], operand.type);
  });
}

/** The number of a labelled duration. Only the seconds of a timestamp keep a fraction. */
export function durationAmount(
  operand: Expression,
  amount: Expression,
  unit: Ast.DurationUnit,
  site: Site,
): Expression {
  const wanted = isExact(amount.type) ? Math.min(scaleOf(amount.type), MAX_PRECISION) : MAX_PRECISION;
  const scale = unit === 'SECOND' && operand.type.kind === 'timestamp' ? wanted : 0;
  return convert(amount, decimal(15 + scale, scale), 'cast', site);
}

/** `amount` comes from `durationAmount`. */
export function addUnits(operand: Expression, amount: Expression, unit: Ast.DurationUnit): Expression {
  const { type } = operand;
  const dateOperation = DATE_UNITS[unit];
  if (dateOperation) return onDatePart(operand, (date) => apply(dateOperation, [date, amount], DATE));
  const seconds = SECONDS_IN[unit];
  const scale = scaleOf(amount.type);
  if (seconds === undefined || scale > 0) {
    return apply({ runtime: 'addScaledSeconds' }, [operand, amount], type, [unit === 'MICROSECOND' ? 6 : scale]);
  }
  const operation: Operation =
    type.kind === 'time' ? { runtime: 'addToTime', total: true } : { runtime: 'addToTimestamp' };
  return apply(operation, [operand, amount], type, [seconds]);
}

export function addDecimalDuration(
  operand: Expression,
  duration: Expression,
  kind: 'date' | 'time' | 'timestamp',
): Expression {
  if (kind === 'date') {
    return onDatePart(operand, (date) => apply({ runtime: 'addDateDuration', warns: true }, [date, duration], DATE));
  }
  if (kind === 'time') {
    const seconds = apply({ runtime: 'timeDurationSeconds', total: true }, [duration], decimal(6, 0));
    return addUnits(operand, seconds, 'SECOND');
  }
  const operation: Operation = { runtime: 'addTimestampDuration', warns: true };
  return apply(operation, [operand, duration], operand.type, [scaleOf(duration.type)]);
}
