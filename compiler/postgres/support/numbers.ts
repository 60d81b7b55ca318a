import { inlined, procedural, raising } from './define.js';

/** PostgreSQL calls a result that is too small for a DOUBLE an error, where Db2 has zero. */
const withoutUnderflow = (name: string, operator: '*' | '/'): string =>
  inlined(
    `${name}(a float8, b float8)`,
    'float8',
    `CASE WHEN a = 0 OR b = 0 THEN a ${operator} b
     WHEN ln(abs(a)) ${operator === '*' ? '+' : '-'} ln(abs(b)) < ${-1075 * Math.LN2 + 1e-12} THEN 0 ELSE a ${operator} b END`,
  );

export const numberSupport = (): string[] => [
  procedural(
    'overflow(value numeric, code integer, type_name text)',
    'numeric',
    raising("'22003', code", "'The value ' || value || ' is out of range for ' || type_name"),
  ),
  inlined(
    'fit(value numeric, low numeric, high numeric, code integer, type_name text)',
    'numeric',
    'CASE WHEN value BETWEEN low AND high THEN value ELSE sqlpl.overflow(value, code, type_name) END',
  ),
  inlined(
    'nearest_bigint(value numeric)',
    'bigint',
    'numeric_smaller(numeric_larger(value, -9223372036854775808), 9223372036854775807)::bigint',
  ),
  procedural(
    'number(value bpchar)',
    'numeric',
    `IF value COLLATE "C" !~ '^ *[+-]?([0-9]+[.]?[0-9]*|[.][0-9]+)([Ee][+-]?[0-9]+)? *$' THEN
     ${raising("'22018', -420", "quote_literal(value) || ' is not a valid number'")} END IF;
     RETURN regexp_replace(value::text, '([Ee][+-]?)0*[1-9][0-9]{4,}', E'\\\\19999')::numeric;`,
  ),
  withoutUnderflow('multiply', '*'),
  withoutUnderflow('divide', '/'),
];
