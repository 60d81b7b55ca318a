import { pathText } from '../../runtime/session/registers.js';
import * as problems from '../diagnostics/catalogue/datetimes.js';
import { fail } from '../diagnostics/reporter.js';
import { apply, integer, literal, unsupported } from '../ir/build.js';
import type { DatetimeType, Expression } from '../ir/index.js';
import { DATE, decimal, INTEGER, TIME, UNKNOWN } from '../ir/types.js';
import { convert } from '../values/convert.js';
import { CLOCK_READING } from '../values/datetime/clock.js';
import { MAX_PRECISION, timestamp } from '../values/datetime/types.js';
import type { Settings, Site } from '../values/site.js';
import { stringType, varchar } from '../values/strings/types.js';

/** Where the routine was defined. */
interface Environment {
  readonly schema: string;
  readonly path: readonly string[];
}

export const currentDatetime = (type: DatetimeType, site: Site): Expression =>
  convert(CLOCK_READING, type, 'cast', site);

/** The registers whose value is settled when a routine is compiled, with their lengths. */
function fixedText(name: string, settings: Settings, { schema, path }: Environment): [string, number] | undefined {
  if (name.startsWith('CURRENT CLIENT_')) return ['', 255];
  switch (name) {
    case 'CURRENT SCHEMA':
      return [schema, 128];
    case 'CURRENT PATH':
      return [pathText(path), 8843];
    case 'CURRENT SERVER':
      return ['SQLPL', 18];
    case 'CURRENT DECFLOAT ROUNDING MODE':
      return [`ROUND_${settings.rounding.toUpperCase().replace('-', '_')}`, 128];
    case 'CURRENT IMPLICIT XMLPARSE OPTION':
      return ['STRIP WHITESPACE', 128];
    case 'CURRENT LOCALE LC_TIME':
    case 'CURRENT LOCALE LC_MESSAGES':
      return ['en_US', 128];
    default:
      return undefined;
  }
}

export function specialRegister(
  name: string,
  precision: number | undefined,
  site: Site,
  environment: Environment,
): Expression {
  const { settings, span } = site;
  switch (name) {
    case 'CURRENT DATE':
      return currentDatetime(DATE, site);
    case 'CURRENT TIME':
      return currentDatetime(TIME, site);
    case 'SYSDATE':
      return currentDatetime(timestamp(0), site);
    case 'CURRENT TIMESTAMP':
      if ((precision ?? 0) > MAX_PRECISION) fail(span, problems.invalidPrecision(name));
      return currentDatetime(timestamp(precision), site);
    case 'CURRENT TIMEZONE':
      return apply({ runtime: 'currentTimezone', total: true, volatile: true }, [], decimal(6, 0));
    case 'CURRENT ISOLATION':
      return literal('  ', stringType('fixed', 2, settings));
    case 'CURRENT LOCK TIMEOUT':
      return integer(-1);
    case 'CURRENT USER':
    case 'SESSION_USER':
    case 'SYSTEM_USER':
      return apply({ runtime: 'currentUser', total: true, volatile: true }, [], varchar(128, settings));
  }
  const fixed = fixedText(name, settings, environment);
  if (fixed) return literal(fixed[0], varchar(fixed[1], settings));
  const isNumber = /MEMBER|NODE|DBPARTITIONNUM|OPTIMIZATION$/.test(name);
  const isText = /DEGREE|MODE$/.test(name);
  const type = isText ? varchar(128, settings) : UNKNOWN;
  return unsupported(span, `The special register ${name}`, [], isNumber ? INTEGER : type);
}
