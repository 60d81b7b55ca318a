import type { Table } from '../ir/index.js';
import type { SystemView } from './define.js';
import { QSYS2_VIEWS } from './qsys2.js';
import { SYSCAT_VIEWS } from './syscat.js';

export const SYSTEM_VIEWS: ReadonlyMap<string, SystemView> = new Map(
  Object.entries({ ...QSYS2_VIEWS, ...SYSCAT_VIEWS }),
);

/** The view that stands for `name`, such as QSYS2.SYSTYPES, in the schema "sqlpl". */
export function systemTable(name: string, { columns }: SystemView): Table {
  const fields = Object.entries(columns).map(([column, [type]]) => ({
    name: column,
    spelling: column,
    type,
    nullable: true,
  }));
  return { schema: 'sqlpl', name, spelling: name, columns: fields };
}

/** `written` may leave out the schema if that is the current one, or QSYS2. */
export function findSystemTable(written: string, { schema }: { readonly schema: string }): Table | undefined {
  const name = [written, `${schema}.${written}`, `QSYS2.${written}`].find((each) => SYSTEM_VIEWS.has(each)) ?? '';
  const view = SYSTEM_VIEWS.get(name);
  return view && systemTable(name, view);
}
