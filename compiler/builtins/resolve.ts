import * as problems from '../diagnostics/catalogue/builtins.js';
import { fail } from '../diagnostics/reporter.js';
import type { Dialect } from '../dialect.js';
import type { Expression } from '../ir/index.js';
import type { Builtin, BuiltinCall } from './define.js';
import { families } from './index.js';
import { bindRows } from './overloads.js';

let index: Map<string, Builtin[]> | undefined;

function rowsByName(): Map<string, Builtin[]> {
  if (index) return index;
  index = new Map();
  for (const row of families.flatMap(({ functions }) => functions)) {
    for (const name of row.names) index.set(name, [...(index.get(name) ?? []), row]);
  }
  return index;
}

const rowsOf = (name: string): readonly Builtin[] => rowsByName().get(name) ?? [];

/** With a dialect, a function that only the other one has does not count, so that users may define their own. */
export const isBuiltin = (name: string, dialect?: Dialect): boolean =>
  rowsByName().has(name) && !dialect?.missingFunctions.includes(name);

export const builtinNames = (): string[] => [...rowsByName().keys()];

export const isBuiltinKeyword = (name: string, word: string, position: number): boolean =>
  rowsOf(name).some((row) => row.isKeyword?.(word, position));

export function bindBuiltin(call: BuiltinCall): Expression {
  const { name, span, settings } = call;
  if (!isBuiltin(name, settings.dialect)) fail(span, problems.functionOfOtherDialect(name, settings.dialect.title));
  return bindRows(rowsOf(name), call);
}
