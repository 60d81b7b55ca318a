import type { ScalarType } from '../../ir/index.js';
import { sqlName } from '../../ir/stored-names.js';
import type { SystemView } from '../../system-views/define.js';
import { SYSTEM_VIEWS, systemTable } from '../../system-views/index.js';
import { sqlObjectName, sqlString } from '../names.js';
import { BYTEWISE, baseType } from '../types.js';

function typed(sql: string, type: ScalarType): string {
  if (type.kind !== 'string') return `(${sql})::${baseType(type)}`;
  return `${type.form === 'fixed' ? `rpad(${sql}, ${type.length})` : `(${sql})`}::${baseType(type)} ${BYTEWISE}`;
}

function createView(name: string, view: SystemView): string {
  const items = Object.entries(view.columns).map(
    ([column, [type, sql]]) => `${typed(sql, type)} AS ${sqlName(column)}`,
  );
  const objects = `(SELECT definition, definition -> 'facts' FROM sqlpl.definitions) AS object (d, ${view.ofColumns ? 't' : 'f'})`;
  const columns = view.ofColumns ? ", jsonb_array_elements(t -> 'columns') WITH ORDINALITY AS field (f, n)" : '';
  return `CREATE OR REPLACE VIEW ${sqlObjectName(systemTable(name, view))} AS SELECT
  ${items.join(',\n  ')}
FROM ${objects}${columns}
WHERE d ->> 'kind' IN (${view.kinds.map(sqlString).join(', ')})`;
}

/** PostgreSQL replaces a view only by one that starts with the same columns, so a new column goes at the end. */
export const catalogViews = (): string[] => [...SYSTEM_VIEWS].map(([name, view]) => createView(name, view));
