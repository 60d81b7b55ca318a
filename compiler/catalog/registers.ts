// SET SCHEMA and SET PATH in a script, which are worked out at compile time.

import { type Registers, schemasIn } from '../../runtime/session/registers.js';
import * as problems from '../diagnostics/catalogue/program.js';
import { fail } from '../diagnostics/reporter.js';
import type { Setup } from '../options.js';
import type * as Ast from '../syntax/ast/index.js';
import type { Place } from './entries.js';
import { lastPart } from './naming.js';

export const defaultPath = ({ dialect, libraries, schema }: Setup): string[] => [
  ...new Set([...dialect.systemPath, ...libraries, schema]),
];

export function schemasOf(
  value: Ast.Expression,
  place: Pick<Place, 'schema' | 'path'>,
  setup: Setup,
): readonly string[] {
  switch (value.kind) {
    case 'name':
      return [lastPart(value).name];
    case 'string':
      return schemasIn(value.value);
    case 'default':
      return [setup.schema];
    case 'specialRegister':
      if (value.name === 'SYSTEM PATH') return setup.dialect.systemPath;
      if (value.name === '*LIBL') return defaultPath(setup);
      if (value.name === 'CURRENT PATH') return place.path;
      // What is left names the user, whose schema is the default one.
      return [value.name === 'CURRENT SCHEMA' ? place.schema : setup.schema];
    default:
      return fail(value.span, problems.notASchemaName());
  }
}

/** The registers after the statement. */
export function setRegister(node: Ast.SetSchema | Ast.SetPath, place: Place, setup: Setup): Place {
  if (node.kind === 'setSchema') return { ...place, schema: schemasOf(node.value, place, setup)[0] ?? setup.schema };
  return { ...place, path: [...new Set(node.items.flatMap((item) => schemasOf(item, place, setup)))] };
}

/** Those that the script has set. */
export const changedRegisters = ({ schema, path }: Place, setup: Setup): Registers => ({
  schema: schema === setup.schema ? undefined : schema,
  path: String(path) === String(defaultPath(setup)) ? undefined : path,
});
