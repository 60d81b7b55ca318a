// JSON_TABLE.
import { type JsonItem, parseJson } from './document.js';
import { type Extraction, extract, type Fallbacks, recovering } from './extract.js';
import { follow, parseJsonPath, unnested } from './path.js';

/** The rows that one path gives. `at` is a column's position in the result. */
export interface JsonRows {
  readonly path: string;
  readonly ordinals: readonly number[];
  readonly values: readonly (Extraction & { readonly at: number; readonly path: string })[];
  readonly nested: readonly JsonRows[];
}

type Row = unknown[];

/** Parses each path once for the whole table. */
function rowMaker(
  rows: JsonRows,
  fallbacks: readonly Fallbacks[],
  raises: boolean,
): (context: JsonItem, outer: Row) => Row[] {
  const path = parseJsonPath(rows.path);
  const columns = rows.values.map((column) => ({ column, path: parseJsonPath(column.path) }));
  const nested = rows.nested.map((inner) => rowMaker(inner, fallbacks, raises));

  const rowsOf = (item: JsonItem, ordinal: number, outer: Row): Row[] => {
    const row = [...outer];
    for (const at of rows.ordinals) row[at] = ordinal;
    for (const { column, path } of columns) {
      row[column.at] = extract(() => [path, item], column, fallbacks[column.at] ?? [null, null]);
    }
    // A parent is outer-joined to the union of its nested paths.
    const joined = nested.flatMap((makeRows) => makeRows(item, row));
    return joined.length > 0 ? joined : [row];
  };

  return (context, outer) => {
    const found = recovering(raises, [], () => follow(path, context));
    const items = path.steps.at(-1)?.kind === 'element' ? found : found.flatMap((item) => unnested(item, path.strict));
    return items.flatMap((item, index) => rowsOf(item, index + 1, outer));
  };
}

/** There is one pair of `fallbacks` for each column. `raises` is ERROR ON ERROR for the table. */
export function jsonTable(
  text: string,
  path: string,
  fallbacks: readonly Fallbacks[],
  rows: Omit<JsonRows, 'path'>,
  raises: boolean,
): Row[] {
  const makeRows = rowMaker({ ...rows, path }, fallbacks, raises);
  const document = recovering(raises, undefined, () => parseJson(text));
  return document ? makeRows(document, new Array(fallbacks.length).fill(null)) : [];
}
