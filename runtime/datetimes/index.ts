export * from './boundary.js';
export {
  checkedDate,
  dateDigits,
  dayOfMonth,
  daysToEndOfMonth,
  firstDayOfMonth,
  lastDayOfMonth,
  monthOf,
  yearOf,
} from './calendar.js';
export * from './differences.js';
export * from './durations.js';
export * from './environment.js';
export {
  centuryOf,
  dayName,
  dayOfWeek,
  dayOfYear,
  daysOf,
  decadeOf,
  durationField,
  epochSeconds,
  hourOf,
  isoDayOfWeek,
  isoWeekOf,
  isoYearOf,
  julianDay,
  microsecondOf,
  midnightSeconds,
  millenniumOf,
  minuteOf,
  monthName,
  quarterOf,
  scaledSecondOf,
  scaledSecondOfTime,
  secondOf,
  timeDigits,
  timestampDigits,
  weekOf,
} from './fields.js';
export { formatTimestamp } from './format.js';
export { parseDate, parseTime, parseTimestamp } from './parse.js';
export * from './rounding.js';
export { scanTimestamp } from './scan.js';
export {
  dateText,
  parseAnyDatetime,
  parseLocalDate,
  parseSeparatedTime,
  parseShortDate,
  parseTimePart,
  timestampText,
  timeText,
} from './text.js';
export {
  dateToTimestamp,
  joinTimestamp,
  rescaleTimestamp,
  timestampDate,
  timestampTime,
  withDate,
} from './timestamps.js';
export * from './truncation.js';
export * from './zones.js';
