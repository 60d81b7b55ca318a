import type { Field, Routine, SqlType } from './index.js';
import { isCollection } from './types.js';

/** The kind of the first part of a type that has no form in JavaScript. */
export function unbuildablePart(type: SqlType): 'xml' | 'unknown' | undefined {
  if (type.kind === 'xml' || type.kind === 'unknown') return type.kind;
  if (isCollection(type)) return unbuildablePart(type.element);
  if (type.kind === 'cursor') return type.row && unbuildablePart(type.row);
  return type.kind === 'row' ? type.fields.map((field) => unbuildablePart(field.type)).find(Boolean) : undefined;
}

/** The result of a scalar function, under the function's name, or the columns of a table function. */
export function returnedBy({ name, spelling, returns }: Routine): readonly Field[] {
  if (returns.kind === 'scalar') return [{ name, spelling, type: returns.type }];
  return returns.kind === 'table' ? returns.columns : [];
}
