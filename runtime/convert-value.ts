// Assignment between types that are known only at run time, as in FETCH from a weakly typed cursor.

import { raise } from './conditions/raise.js';
import { parseDate, parseTime, parseTimestamp } from './datetimes/parse.js';
import { dateText, timestampText, timeText } from './datetimes/text.js';
import { dateToTimestamp, rescaleTimestamp, timestampDate, timestampTime } from './datetimes/timestamps.js';
import { assignNumber, type HeldNumber, type NumberRules, numberOfText, textOfNumber } from './numbers/assign.js';
import { booleanToInteger, textToBoolean } from './numbers/convert.js';
import { padOf } from './strings/boundary.js';
import { decodeText, encodeText } from './strings/encodings.js';
import { booleanText, fitBytes, fitString, padString } from './strings/fit.js';
import type { BinaryType, DatetimeType, NumericType, ScalarType, StringType } from './types.js';

/** The fields of the dialect that conversions depend on. */
export interface ConversionRules extends NumberRules {
  readonly encoding: 'ebcdic' | 'utf8';
}

const isInteger = ({ kind }: ScalarType): boolean => kind === 'smallint' || kind === 'integer' || kind === 'bigint';

const isNumeric = (type: ScalarType): type is NumericType =>
  isInteger(type) || ['decimal', 'real', 'double', 'decfloat'].includes(type.kind);

/** `held` is not null. A string that is too long is cut, with a warning. */
export function convertValue(held: unknown, from: ScalarType, to: ScalarType, rules: ConversionRules): unknown {
  return converted(held, from, to, rules) ?? incompatible(from, to);
}

const incompatible = (from: ScalarType, to: ScalarType): never =>
  raise(
    { sqlstate: '42806', sqlcode: -303 },
    `${from.kind.toUpperCase()} cannot be assigned to ${to.kind.toUpperCase()}`,
  );

/** Undefined if the types are incompatible. */
function converted(held: unknown, from: ScalarType, to: ScalarType, rules: ConversionRules): unknown {
  if (isNumeric(to)) {
    if (isNumeric(from)) return assignNumber(held as HeldNumber, from, to, rules);
    if (from.kind === 'string') return numberOfText(`${held}`, to, rules);
    return typeof held === 'boolean' && isInteger(to) ? booleanToInteger(held) : undefined;
  }
  switch (to.kind) {
    case 'string':
      return toCharacters(textOf(held, from, rules), to, isNumeric(from));
    case 'binary':
      return toBytes(`${held}`, from, to, rules);
    case 'boolean':
      if (from.kind === 'string') return textToBoolean(`${held}`);
      return from.kind === 'boolean' || isInteger(from) ? Boolean(held) : undefined;
    default:
      return toDatetime(held, from, to);
  }
}

function textOf(held: unknown, from: ScalarType, rules: ConversionRules): string | undefined {
  switch (from.kind) {
    case 'string':
      return `${held}`;
    case 'binary':
      return from.forBitData ? decodeText(`${held}`, rules.encoding) : undefined;
    case 'boolean':
      return booleanText(held === true);
    case 'date':
      return dateText(Number(held));
    case 'time':
      return timeText(Number(held));
    case 'timestamp':
      return timestampText(`${held}`);
    default:
      return textOfNumber(held as HeldNumber, from, rules);
  }
}

function toCharacters(text: string | undefined, to: StringType, isNumber: boolean): string | undefined {
  if (text === undefined) return undefined;
  const fitted = fitString(text, to.length, isNumber ? 'number' : 'retrieval', to.units);
  return to.form === 'fixed' ? padString(fitted, to.length, to.units) : fitted;
}

function toBytes(held: string, from: ScalarType, to: BinaryType, rules: ConversionRules): string | undefined {
  if (from.kind !== 'binary' && !(from.kind === 'string' && to.forBitData)) return undefined;
  const bytes = from.kind === 'binary' ? held : encodeText(held, rules.encoding);
  const fitted = fitBytes(bytes, to.length, 'retrieval', padOf(to));
  return to.form === 'fixed' ? padString(fitted, to.length, 'codeunits16', padOf(to)) : fitted;
}

function toDatetime(held: unknown, from: ScalarType, to: DatetimeType): unknown {
  const text = `${held}`;
  if (to.kind === 'timestamp') {
    if (from.kind === 'string') return parseTimestamp(text, to.precision);
    if (from.kind === 'date') return dateToTimestamp(Number(held), to.precision);
    return from.kind === 'timestamp' ? rescaleTimestamp(text, to.precision) : undefined;
  }
  if (from.kind === 'string') return to.kind === 'date' ? parseDate(text) : parseTime(text);
  if (from.kind === 'timestamp') return to.kind === 'date' ? timestampDate(text) : timestampTime(text);
  return from.kind === to.kind ? held : undefined;
}
