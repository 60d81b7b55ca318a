// The catalog views that can be read. Each column has its type in Db2, and SQL over `d`, a stored definition, and `f`,
// the facts of that object or of one of its columns.
import type { ScalarType, StringType } from '../ir/index.js';

type ViewColumn = readonly [type: ScalarType, sql: string];

export interface SystemView {
  /** The kinds of definition that it lists. */
  readonly kinds: readonly string[];
  /** It has a row for each column, with `t` for the facts of the table and `n` for the column's number. */
  readonly ofColumns?: true;
  readonly columns: Readonly<Record<string, ViewColumn>>;
}

export const varchar = (length: number): StringType => ({
  kind: 'string',
  form: 'varying',
  length,
  units: 'codeunits16',
  graphic: false,
});
export const char = (length: number): StringType => ({ ...varchar(length), form: 'fixed' });
export const name = (sql: string): ViewColumn => [varchar(128), sql];
export const fact = (key: string): string => `f ->> '${key}'`;
export const flag = (condition: string, [yes, no]: readonly string[] = ['Y', 'N']): string =>
  `CASE WHEN ${condition} THEN '${yes}' ELSE '${no}' END`;
export const mapped = (sql: string, values: Readonly<Record<string, string>>, otherwise = sql): string =>
  `CASE ${sql} ${Object.entries(values)
    .map(([from, to]) => `WHEN '${from}' THEN '${to}'`)
    .join(' ')} ELSE ${otherwise} END`;
export const ifShort = (sql: string): string => `CASE WHEN length(${sql}) <= 10 THEN ${sql} END`;

export const SCHEMA = "d ->> 'schema'";
export const NAME = "d ->> 'name'";
export const KIND = "d ->> 'kind'";
export const MODULE = name("nullif(d ->> 'module', '')");
export const BASE_SCHEMA = name("f -> 'table' ->> 0");
export const BASE_NAME = name("f -> 'table' ->> 1");
export const COLUMN_COUNT = "coalesce(jsonb_array_length(f -> 'columns'), 0)";
export const SPECIFIC = name(`coalesce(${fact('specific')}, ${NAME})`);
export const DEFAULT = `nullif(${fact('default')}, '')`;
export const IS_NULLABLE = flag(`(${fact('nullable')})::boolean`);
export const RESULT_SETS = `coalesce(${fact('resultSets')}, '0')`;
export const SCALE = `coalesce(${fact('scale')}, ${fact('fraction')}, '0')`;
export const FUNCTION_TYPE: ViewColumn = [
  char(1),
  `CASE WHEN ${KIND} = 'procedure' THEN ' ' ELSE ${flag("f ? 'returnsTable'", ['T', 'S'])} END`,
];
export const TABLE_KINDS = ['table', 'view', 'alias'];
export const ROUTINE_KINDS = ['procedure', 'function'];
export const systemName = (facts: string, own: string): ViewColumn => [
  char(10),
  `coalesce(${facts} ->> 'systemName', ${ifShort(own)})`,
];
export const unknown = (type: ScalarType): ViewColumn => [type, 'NULL'];

/** A view that serves to ask whether an object exists. `table` names the columns for the table that it is on. */
export function listing(
  kind: string,
  [schema, own]: readonly [string, string],
  table?: readonly [string, string],
): SystemView {
  const base = table && { [table[0]]: BASE_SCHEMA, [table[1]]: BASE_NAME };
  return { kinds: [kind], columns: { [schema]: name(SCHEMA), [own]: name(NAME), ...base } };
}
