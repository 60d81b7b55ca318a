import { JULIAN_OFFSET } from '../../../runtime/datetimes/fields.js';
import { scaleOf, sourceOf } from '../../ir/types.js';
import { fromText } from '../term.js';
import { BYTEWISE, baseType, isFineTimestamp } from '../types.js';
import { untranslatable } from '../untranslatable.js';
import { type Form, type FormCall, type Forms, restricted } from './define.js';

const part = (unit: string, value: string): string => `date_part('${unit}', ${value})::integer`;

const field =
  (unit: string): Form =>
  (_, value) =>
    part(unit, value);

const dayNumber = (date: string): string => `(${date} - date '0001-01-01' + 1)`;

/** A timestamp with no more than `precision` digits. */
const cutTo = (timestamp: string, precision: number): string =>
  precision >= 6 ? timestamp : `sqlpl.cut_timestamp(${timestamp}, ${precision})`;

function precisionOf({ type }: FormCall): number {
  const source = sourceOf(type);
  return source.kind === 'timestamp' ? source.precision : untranslatable();
}

const DATE_FORMATS = new Map([
  ['ISO', 'YYYY-MM-DD'],
  ['JIS', 'YYYY-MM-DD'],
  ['USA', 'MM/DD/YYYY'],
  ['EUR', 'DD.MM.YYYY'],
]);

const hasFineTimestamp = ({ type, operands }: FormCall): boolean =>
  [type, ...operands.map((operand) => operand.type)].some((each) => isFineTimestamp(sourceOf(each)));

const NATIVE_FORMS: Forms = restricted((call) => hasFineTimestamp(call) && untranslatable(), {
  yearOf: field('year'),
  quarterOf: field('quarter'),
  monthOf: field('month'),
  dayOfMonth: field('day'),
  dayOfYear: field('doy'),
  isoDayOfWeek: field('isodow'),
  isoWeekOf: field('week'),
  dayOfWeek: (_, date) => `(${part('dow', date)} + 1)`,
  daysOf: (_, date) => dayNumber(date),
  julianDay: (_, date) => `(${dayNumber(date)} + ${JULIAN_OFFSET})`,
  dateDigits: ({ type }, date) => `sqlpl.format(${date}, 'YYYYMMDD')::${baseType(type)}`,
  hourOf: field('hour'),
  minuteOf: field('minute'),
  secondOf: field('second'),
  midnightSeconds: field('epoch'),
  microsecondOf: (_, timestamp) => `(${part('microseconds', timestamp)} % 1000000)`,
  dateText: ({ constants: [format = 'ISO'] }, date) =>
    fromText(`sqlpl.format(${date}, '${DATE_FORMATS.get(`${format}`) ?? untranslatable()}')`),

  timestampDate: (_, timestamp) => `${timestamp}::date`,
  timestampTime: (_, timestamp) => `date_trunc('second', ${timestamp})::time`,
  dateToTimestamp: (_, date) => `${date}::timestamp`,
  withDate: (_, timestamp, date) => `(${date} + ${timestamp}::time)`,

  subtractDates: (_, left, right) => `sqlpl.subtract_dates(${left}, ${right})`,
  durationField({ type, operands: [duration], constants: [below, width] }, value): string {
    const shift = (duration ? scaleOf(duration.type) : 0) - Number(below);
    return scaleOf(type) > 0 ? untranslatable() : `(trunc(${value} * 1e${shift}) % 1e${width})::${baseType(type)}`;
  },
  addDays: (_, date, days) => `sqlpl.add_days(${date}, ${days})`,
  addMonths: (_, date, months) => `sqlpl.add_months(${date}, ${months})`,
  addYears: (_, date, years) => `sqlpl.add_months(${date}, ${years} * 12::numeric)`,
  addToTimestamp: ({ constants: [unit] }, timestamp, amount) =>
    `sqlpl.add_seconds(${timestamp}, ${amount} * ${unit}::numeric)`,
  addScaledSeconds(call, timestamp, amount): string {
    const [scale, own] = [Number(call.constants[0]), call.operands[1] ? scaleOf(call.operands[1].type) : 0];
    if (scale > 6) return untranslatable();
    return cutTo(`sqlpl.add_seconds(${timestamp}, ${amount} * 1e${own - scale})`, precisionOf(call));
  },
});

export const DATETIME_FORMS: Forms = {
  ...NATIVE_FORMS,
  rescaleTimestamp(call, timestamp): string {
    const precision = precisionOf(call);
    const wasFine = call.operands.some(({ type }) => isFineTimestamp(sourceOf(type)));
    if (!isFineTimestamp(sourceOf(call.type))) return wasFine ? untranslatable() : cutTo(timestamp, precision);
    const text = wasFine ? timestamp : `sqlpl.format(${timestamp}, 'YYYY-MM-DD HH24:MI:SS.US')`;
    return `(rpad(${text}, ${20 + precision}, '0') ${BYTEWISE})`;
  },
};
