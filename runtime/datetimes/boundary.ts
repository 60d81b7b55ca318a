import { wrongArgument } from '../boundary/faults.js';
import type { TimestampType } from '../types.js';
import { parseDate, parseTime, parseTimestamp } from './parse.js';

export { isoDate as publishDate, isoTime as publishTime } from './iso.js';

export const acceptDate = (value: unknown): number =>
  typeof value === 'string' ? parseDate(value) : wrongArgument(value, "a string such as '2010-04-24'");

export const acceptTime = (value: unknown): number =>
  typeof value === 'string' ? parseTime(value) : wrongArgument(value, "a string such as '14:07:09'");

export const acceptTimestamp = (value: unknown, { precision }: TimestampType): string =>
  typeof value === 'string'
    ? parseTimestamp(value, precision)
    : wrongArgument(value, "a string such as '2010-04-24 14:07:09'");
