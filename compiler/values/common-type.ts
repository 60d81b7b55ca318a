import type { RowType, SqlType } from '../ir/index.js';
import { isDatetime, isInteger, isNumeric, UNKNOWN, UNTYPED } from '../ir/types.js';
import { weakened } from './distinct.js';
import { commonNumericType, typeOfTextBeside } from './numbers/types.js';
import type { Site } from './site.js';
import { commonStringType } from './strings/common-type.js';
import { isAnyString, isText } from './strings/types.js';

/** The type of CASE, COALESCE, UNION or VALUES over these types, or undefined if they are incompatible. */
export function commonType(types: readonly SqlType[], site: Site): SqlType | undefined {
  let common: SqlType | undefined = UNTYPED;
  for (const type of types) {
    if (type.kind === 'unknown') return UNKNOWN;
    common &&= commonOfTwo(common, type, site);
  }
  return common;
}

function commonOfTwo(first: SqlType, second: SqlType, site: Site): SqlType | undefined {
  if (first === second || second.kind === 'untyped') return first;
  if (first.kind === 'untyped') return second;
  const a = weakened(first);
  const b = weakened(second);
  if (isNumeric(a) && isNumeric(b)) return commonNumericType(a, b, site.settings);
  if (isAnyString(a) && isAnyString(b)) return commonStringType(a, b, site.settings);
  if (a.kind === 'timestamp' && b.kind === 'timestamp') return a.precision >= b.precision ? a : b;
  if (a.kind === 'row' && b.kind === 'row') return commonRowType(a, b, site);
  if (a.kind === b.kind) return 'name' in a && a.kind !== 'cursor' ? undefined : a;
  return dominant(a, b, site) ?? dominant(b, a, site);
}

/** The result where `other` gives way to `type`. */
function dominant(type: SqlType, other: SqlType, site: Site): SqlType | undefined {
  if (isText(other) && isNumeric(type)) return typeOfTextBeside(type, site.settings);
  if (isText(other)) return isDatetime(type) || type.kind === 'boolean' ? type : undefined;
  if (type.kind === 'timestamp' && other.kind === 'date') return type;
  return type.kind === 'boolean' && isInteger(other) ? type : undefined;
}

function commonRowType(a: RowType, b: RowType, site: Site): RowType | undefined {
  if (a.structured || b.structured || a.fields.length !== b.fields.length) return undefined;
  const fields = a.fields.flatMap((field, position) => {
    const type = commonType([field.type, b.fields[position]?.type ?? UNTYPED], site);
    return type ? [{ ...field, type }] : [];
  });
  return fields.length === a.fields.length ? { kind: 'row', name: undefined, fields, structured: false } : undefined;
}
