// EXTRACT and DATE_PART, most of whose units are other functions under another name.
import * as problems from '../../diagnostics/catalogue/datetimes.js';
import { fail } from '../../diagnostics/reporter.js';
import { apply, integer, unsupported } from '../../ir/build.js';
import type { Expression, RuntimeName, SqlType } from '../../ir/index.js';
import { BIGINT, DATE, INTEGER } from '../../ir/types.js';
import { convert } from '../../values/convert.js';
import { MAX_PRECISION, timestamp } from '../../values/datetime/types.js';
import { anyValue } from '../accepts/any.js';
import { anyString } from '../accepts/strings.js';
import type { Builtin, BuiltinCall } from '../define.js';
import { operandAt } from '../operands.js';

/** Binds the field function of a name. */
type BindField = (name: string, operands: readonly Expression[], call: BuiltinCall) => Expression;
type Extractor = (value: Expression, call: BuiltinCall) => Expression;

function extractors(bindField: BindField): Partial<Record<string, Extractor>> {
  const as =
    (name: string): Extractor =>
    (value, call) =>
      bindField(name, [value], call);
  const computed =
    (runtime: RuntimeName, from: SqlType, result: SqlType = INTEGER): Extractor =>
    (value, call) =>
      apply({ runtime, total: true }, [convert(value, from, 'implicit', call)], result);
  const seconds =
    (scale: number): Extractor =>
    (value, call) =>
      bindField('SECOND', [value, integer(scale)], call);
  const secondsTimes =
    (scale: number): Extractor =>
    (value, call) =>
      apply({ runtime: 'scaledSecondOf', total: true }, [convert(value, timestamp(), 'implicit', call)], INTEGER, [
        scale,
      ]);
  return {
    EPOCH: computed('epochSeconds', timestamp(0), BIGINT),
    MILLENNIUM: computed('millenniumOf', DATE),
    CENTURY: computed('centuryOf', DATE),
    DECADE: computed('decadeOf', DATE),
    ISOYEAR: computed('isoYearOf', DATE),
    YEAR: as('YEAR'),
    QUARTER: as('QUARTER'),
    MONTH: as('MONTH'),
    WEEK: as('WEEK_ISO'),
    DAY: as('DAY'),
    DOW: as('DAYOFWEEK'),
    ISODOW: as('DAYOFWEEK_ISO'),
    DOY: as('DAYOFYEAR'),
    HOUR: as('HOUR'),
    MINUTE: as('MINUTE'),
    SECOND: (value, call) => seconds(secondScale(value.type))(value, call),
    MILLISECOND: secondsTimes(3),
    MICROSECOND: secondsTimes(6),
  };
}

function secondScale(type: SqlType): number {
  if (type.kind === 'timestamp') return type.precision;
  if (type.kind === 'decimal') return Math.min(type.scale, MAX_PRECISION);
  return type.kind === 'string' ? 6 : 0;
}

const singular = (unit: string): string => unit.trim().toUpperCase().replace(/IES$/, 'Y').replace(/S$/, '');

export function extractFunctions(bindField: BindField): Builtin[] {
  const units = extractors(bindField);
  const extract = (unit: string, value: Expression, call: BuiltinCall): Expression => {
    const extractor = units[singular(unit)] ?? fail(call.span, problems.unknownUnit(unit, Object.keys(units)));
    return extractor(value, call);
  };
  return [
    {
      names: ['EXTRACT', 'DATE_PART'],
      summary: `Written \`EXTRACT(unit FROM value)\`. The units are ${Object.keys(units).join(', ')}.`,
      parameters: [anyValue],
      isKeyword: (word, position) => position === 0 && singular(word) in units,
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
}
