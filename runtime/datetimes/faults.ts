import { showValue } from '../boundary/faults.js';
import { raise } from '../conditions/raise.js';
import { warn } from '../conditions/warnings.js';

type TypeName = 'DATE' | 'TIME' | 'TIMESTAMP';

export const badSpelling = (text: string, type: TypeName): never =>
  raise({ sqlstate: '22007', sqlcode: -180 }, `${showValue(text)} is not written as a ${type}`);

export const noSuchValue = (text: string, type: TypeName): never =>
  raise({ sqlstate: '22007', sqlcode: -181 }, `${showValue(text)} is not a valid ${type}`);

export const outOfCalendar = (): never =>
  raise({ sqlstate: '22008', sqlcode: -183 }, 'The result is outside the years 1 to 9999');

export const outOfCentury = (text: string): never =>
  raise({ sqlstate: '22007', sqlcode: -181 }, `${text} is outside 1940 to 2039, so it has no two-digit year`);

export const badFormat = (format: string): never =>
  raise({ sqlstate: '22007', sqlcode: -20447 }, `${showValue(format)} is not a valid format`);

export const formatMismatch = (text: string, format: string): never =>
  raise({ sqlstate: '22007', sqlcode: -20448 }, `${showValue(text)} does not fit the format ${showValue(format)}`);

export const badArgument = (value: string | number, expected: string): never =>
  raise({ sqlstate: '42815', sqlcode: -171 }, `${showValue(value)} is not ${expected}`);

export const warnEndOfMonth = (): void =>
  warn({ sqlstate: '01506', sqlcode: 0 }, 'The day was adjusted to the end of the month');
