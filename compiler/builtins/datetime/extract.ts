// EXTRACT and DATE_PART, most of whose units are other functions under another name.
import { singularUnit } from '../../../runtime/datetimes/units.js';
import * as problems from '../../diagnostics/catalogue/datetimes.js';
import { fail } from '../../diagnostics/reporter.js';
import { integer, unsupported } from '../../ir/build.js';
import type { Expression, RuntimeName, SqlType } from '../../ir/index.js';
import { BIGINT, INTEGER } from '../../ir/types.js';
import { DEFAULT_PRECISION, MAX_PRECISION } from '../../values/datetime/types.js';
import { anyValue } from '../accepts/any.js';
import { datePart, exactTimePart, fullTimestamp } from '../accepts/datetimes.js';
import { anyString } from '../accepts/strings.js';
import { type Accepts, type Builtin, type BuiltinCall, calls } from '../define.js';
import { operandAt } from '../operands.js';
import { bindRows } from '../overloads.js';
import { datetimeFieldFunctions } from './fields.js';

const sameAs = (name: string): Builtin[] => datetimeFieldFunctions.filter(({ names }) => names.includes(name));

const computed = (runtime: RuntimeName, from: Accepts, result: SqlType, ...constants: number[]): Builtin[] => [
  { names: [], summary: '', parameters: [from], bind: calls({ runtime, total: true }, result, () => constants) },
];

const UNITS = new Map([
  ['EPOCH', computed('epochSeconds', fullTimestamp, BIGINT)],
  ['MILLENNIUM', computed('millenniumOf', datePart, INTEGER)],
  ['CENTURY', computed('centuryOf', datePart, INTEGER)],
  ['DECADE', computed('decadeOf', datePart, INTEGER)],
  ['ISOYEAR', computed('isoYearOf', datePart, INTEGER)],
  ['YEAR', sameAs('YEAR')],
  ['QUARTER', sameAs('QUARTER')],
  ['MONTH', sameAs('MONTH')],
  ['WEEK', sameAs('WEEK_ISO')],
  ['DAY', sameAs('DAY')],
  ['DOW', sameAs('DAYOFWEEK')],
  ['ISODOW', sameAs('DAYOFWEEK_ISO')],
  ['DOY', sameAs('DAYOFYEAR')],
  ['HOUR', sameAs('HOUR')],
  ['MINUTE', sameAs('MINUTE')],
  ['SECOND', sameAs('SECOND')],
  ['MILLISECOND', computed('scaledSecondOf', exactTimePart, INTEGER, 3)],
  ['MICROSECOND', computed('scaledSecondOf', exactTimePart, INTEGER, 6)],
]);

function secondScale(type: SqlType): number {
  if (type.kind === 'timestamp') return type.precision;
  if (type.kind === 'decimal') return Math.min(type.scale, MAX_PRECISION);
  return type.kind === 'string' ? DEFAULT_PRECISION : 0;
}

function extract(word: string, value: Expression, call: BuiltinCall): Expression {
  const unit = singularUnit(word);
  const rows = UNITS.get(unit) ?? fail(call.span, problems.unknownUnit(word, [...UNITS.keys()]));
  const operands = unit === 'SECOND' ? [value, integer(secondScale(value.type))] : [value];
  return bindRows(rows, { ...call, operands, keywords: [] });
}

export const extractFunctions: readonly Builtin[] = [
  {
    names: ['EXTRACT', 'DATE_PART'],
    summary: `Written \`EXTRACT(unit FROM value)\`. The units are ${[...UNITS.keys()].join(', ')}.`,
    parameters: [anyValue],
    isKeyword: (word, position) => position === 0 && UNITS.has(singularUnit(word)),
    bind: (call) => extract(call.keywords[0] ?? '', operandAt(call, 0), call),
  },
  {
    names: ['DATE_PART', 'EXTRACT'],
    summary: 'The same, with the unit as a string constant.',
    parameters: [{ ...anyString, label: 'unit' }, anyValue],
    bind: (call) => {
      const unit = operandAt(call, 0);
      if (unit.kind === 'literal') return extract(String(unit.value), operandAt(call, 1), call);
      return unsupported(call.span, `${call.name} with a unit that is not a constant`, call.operands);
    },
  },
];
