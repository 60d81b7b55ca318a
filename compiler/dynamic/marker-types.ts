// The types of the values that are given for parameter markers.
import { Decimal } from 'decimal.js';
import type { Context } from '../check/context.js';
import { typeOf } from '../check/definitions/types.js';
import type { Parameter, SqlType, Statement } from '../ir/index.js';
import { BIGINT, BOOLEAN, DOUBLE, decimal, INTEGER } from '../ir/types.js';
import { walkStatements } from '../ir/walk.js';
import type { Settings } from '../values/site.js';
import { binaryType, stringType } from '../values/strings/types.js';

/** Few lengths, so that a statement is not compiled again for every string. */
const VARYING_LENGTHS = [254, 4000, 32672];
const LARGE_LENGTH = 2147483647;
const MAX_DIGITS = 31;
/** The most bytes that one UTF-16 unit takes in UTF-8. */
const WIDEST_UNIT = 3;

function sizeFor(length: number): [form: 'varying' | 'large', length: number] {
  const varying = VARYING_LENGTHS.find((limit) => length <= limit);
  return varying ? ['varying', varying] : ['large', LARGE_LENGTH];
}

/** A number has the type that it would have as a constant. */
function typeOfNumber(value: number | bigint): SqlType {
  const [, whole, fraction] = /^-?(\d+)(?:\.(\d+))?$/.exec(String(value)) ?? [];
  if (whole === undefined || whole.length + (fraction?.length ?? 0) > MAX_DIGITS) return DOUBLE;
  if (fraction) return decimal(whole.length + fraction.length, fraction.length);
  if (typeof value === 'bigint') return BigInt.asIntN(64, value) === value ? BIGINT : decimal(MAX_DIGITS, 0);
  if (value === (value | 0)) return INTEGER;
  return Number.isSafeInteger(value) ? BIGINT : DOUBLE;
}

/** `context` stands for an array, a row or anything else that only the place of its marker can give a type. */
export type ArgumentType = SqlType | 'null' | 'context';

export function typeOfArgument(value: unknown, settings: Settings): ArgumentType {
  if (value === null) return 'null';
  if (typeof value === 'string') return stringType(...sizeFor(value.length * WIDEST_UNIT), settings);
  if (typeof value === 'number' || typeof value === 'bigint') return typeOfNumber(value);
  if (typeof value === 'boolean') return BOOLEAN;
  if (value instanceof Uint8Array) return binaryType(...sizeFor(value.length));
  return Decimal.isDecimal(value) ? { kind: 'decfloat', precision: 34 } : 'context';
}

/** The type that its place gave an untyped marker. */
export function typeGivenTo(marker: Parameter, body: readonly Statement[]): SqlType | undefined {
  let found: SqlType | undefined;
  walkStatements(body, {
    expression(node) {
      if (node.kind === 'retype' && node.operand.kind === 'variable' && node.operand.variable === marker)
        found ??= node.type;
    },
  });
  return found;
}

/** A routine passes its types as data. User-defined types are nominal, so each must become the catalog's own again. */
export function adoptType(described: object, { catalog, run, viewpoint }: Context): SqlType {
  const type = described as SqlType;
  const name = 'name' in type ? type.name : undefined;
  const [entry] = name ? catalog.find('type', name, name.name, viewpoint) : [];
  const own = entry && typeOf(entry, run);
  return own && JSON.stringify(own) === JSON.stringify(type) ? own : type;
}
