import { SqlError } from '../../../runtime/conditions/index.js';
import * as runtime from '../../../runtime/datetimes/index.js';
import * as problems from '../../diagnostics/catalogue/datetimes.js';
import { apply, literal, retype } from '../../ir/build.js';
import type { Constant, DatetimeType, Expression, Literal, Operation, SqlType } from '../../ir/index.js';
import { DATE, TIME } from '../../ir/types.js';
import type { ConversionMode } from '../convert.js';
import type { Settings, Site } from '../site.js';
import { stringType } from '../strings/types.js';
import { onCurrentDate, onDate } from './clock.js';
import { isDatetimeText, MAX_PRECISION, precisionOf, timestamp } from './types.js';

/** The formats that CHAR and VARCHAR take as a keyword. LOCAL is the one that SET OPTION chose. */
export type DatetimeFormat = 'ISO' | 'USA' | 'EUR' | 'JIS' | 'LOCAL';

const CONVERTERS = { ...runtime };

type Conversion = Operation & { readonly runtime: keyof typeof CONVERTERS };

/** Converts a constant now, unless that fails: the error belongs to run time, where a handler can catch it. */
function converted(
  conversion: Conversion,
  operand: Expression,
  type: SqlType,
  constants: readonly Constant[],
  site: Site,
): Expression {
  if (operand.kind === 'literal') {
    if (operand.value === null) return literal(null, type);
    try {
      const value: Literal['value'] = Reflect.apply(CONVERTERS[conversion.runtime], null, [
        operand.value,
        ...constants,
      ]);
      return literal(value, type);
    } catch (error) {
      if (!(error instanceof SqlError)) throw error;
      site.reporter.report(site.span, problems.invalidDatetimeConstant(error.message));
    }
  }
  return apply(conversion, [operand], type, constants);
}

const hasShortYear = ({ dateFormat }: Settings): boolean => ['MDY', 'DMY', 'YMD', 'JUL'].includes(dateFormat);

function parsed(operand: Expression, type: DatetimeType, site: Site): Expression {
  const { dialect, dateFormat, dateSeparator, timeFormat, timeSeparator } = site.settings;
  if (type.kind === 'timestamp') return converted({ runtime: 'parseTimestamp' }, operand, type, [type.precision], site);
  if (type.kind === 'date') {
    return hasShortYear(site.settings)
      ? converted({ runtime: 'parseShortDate' }, operand, type, [dateFormat, dateSeparator], site)
      : converted({ runtime: dialect.readsLocalDates ? 'parseLocalDate' : 'parseDate' }, operand, type, [], site);
  }
  return timeFormat === 'HMS'
    ? converted({ runtime: 'parseSeparatedTime' }, operand, type, [timeSeparator], site)
    : converted({ runtime: 'parseTime' }, operand, type, [], site);
}

/** The conversion that every mode makes, since a datetime is never too long for its target. */
export function asDatetime(operand: Expression, type: DatetimeType, site: Site): Expression | undefined {
  const source = operand.type;
  if (source.kind === 'untyped') return retype(operand, type);
  if (isDatetimeText(source)) return parsed(operand, type, site);
  if (type.kind === 'timestamp') {
    if (source.kind !== 'timestamp' && source.kind !== 'date') return undefined;
    if (source.kind === 'timestamp' && source.precision === type.precision) return operand;
    const name = source.kind === 'date' ? 'dateToTimestamp' : 'rescaleTimestamp';
    return converted({ runtime: name, total: true }, operand, type, [type.precision], site);
  }
  if (source.kind !== 'timestamp') return source.kind === type.kind ? operand : undefined;
  const name = type.kind === 'date' ? 'timestampDate' : 'timestampTime';
  return converted({ runtime: name, total: true }, operand, type, [], site);
}

export function toDatetime(
  operand: Expression,
  type: DatetimeType,
  mode: ConversionMode,
  site: Site,
): Expression | undefined {
  const addsDate = operand.type.kind === 'time' && type.kind === 'timestamp' && mode === 'cast';
  return asDatetime(
    addsDate && site.settings.dialect.castsTimeToTimestamp ? onCurrentDate(operand) : operand,
    type,
    site,
  );
}

export const asDate = (operand: Expression, site: Site): Expression | undefined => asDatetime(operand, DATE, site);
export const asTime = (operand: Expression, site: Site): Expression | undefined => asDatetime(operand, TIME, site);

/** A timestamp as it is, and a date or a string as a timestamp of the given precision. */
export const asTimestamp = (operand: Expression, precision: number, site: Site): Expression | undefined =>
  operand.type.kind === 'timestamp' ? operand : asDatetime(operand, timestamp(precision), site);

const timeSeparatorOf = ({ timeFormat, timeSeparator }: Settings): string =>
  timeFormat === 'HMS' ? timeSeparator : ':';

/** The time of day of any datetime, or of the text of one. That of a date is midnight. */
export function timeOfDay(operand: Expression, site: Site): Expression | undefined {
  if (isDatetimeText(operand.type))
    return converted({ runtime: 'parseTimePart' }, operand, TIME, [timeSeparatorOf(site.settings)], site);
  return asTime((operand.type.kind === 'date' && asTimestamp(operand, 0, site)) || operand, site);
}

/** The same with the fraction of its second, as a timestamp whose date means nothing. */
export function exactTimeOfDay(operand: Expression, site: Site): Expression | undefined {
  if (isDatetimeText(operand.type)) {
    const separator = timeSeparatorOf(site.settings);
    return converted({ runtime: 'parseAnyDatetime' }, operand, timestamp(MAX_PRECISION), [separator], site);
  }
  return operand.type.kind === 'time' ? onDate(literal(1, DATE), operand) : asTimestamp(operand, MAX_PRECISION, site);
}

/** The CHAR form of a datetime. */
export function datetimeText(operand: Expression, site: Site, format: DatetimeFormat = 'LOCAL'): Expression {
  const { settings } = site;
  const text = (conversion: Conversion, length: number, constants: readonly Constant[]): Expression =>
    converted(conversion, operand, stringType('fixed', length, settings), constants, site);

  if (operand.type.kind === 'timestamp') {
    const precision = precisionOf(operand);
    return text({ runtime: 'timestampText', total: true }, precision === 0 ? 19 : 20 + precision, []);
  }
  if (operand.type.kind === 'time') {
    const used = format === 'LOCAL' ? settings.timeFormat : format;
    return text({ runtime: 'timeText', total: true }, 8, used === 'HMS' ? [used, settings.timeSeparator] : [used]);
  }
  if (format === 'LOCAL' && hasShortYear(settings)) {
    const { dateFormat, dateSeparator } = settings;
    return text({ runtime: 'dateText' }, dateFormat === 'JUL' ? 6 : 8, [dateFormat, dateSeparator]);
  }
  return text({ runtime: 'dateText', total: true }, 10, [format === 'LOCAL' ? settings.dateFormat : format]);
}
