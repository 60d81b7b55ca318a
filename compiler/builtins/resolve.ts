import type { Dialect } from '../dialect.js';
import type { Expression } from '../ir/index.js';
import { asSource, sourceNameOf } from '../values/distinct.js';
import type { Builtin, BuiltinCall } from './define.js';
import { families } from './index.js';
import { bindRows, indexByName } from './overloads.js';

let index: Map<string, Builtin[]> | undefined;

function rowsByName(): Map<string, Builtin[]> {
  index ??= indexByName(families.flatMap(({ functions }) => functions));
  return index;
}

const rowsOf = (name: string): readonly Builtin[] => rowsByName().get(name) ?? [];

/** A function that only the other dialect has does not count, so that users may define their own. */
export const isBuiltin = (name: string, dialect: Dialect): boolean =>
  rowsByName().has(name) && !dialect.missingFunctions.includes(name);

export const builtinNames = (): string[] => [...rowsByName().keys()];

export const isBuiltinKeyword = (name: string, word: string, position: number): boolean =>
  rowsOf(name).some((row) => row.isKeyword?.(word, position));

const TYPE_SYNONYMS: Readonly<Partial<Record<string, string>>> = {
  CHARACTER: 'CHAR',
  INT: 'INTEGER',
  DEC: 'DECIMAL',
  NUMERIC: 'DECIMAL',
  ZONED: 'DECIMAL',
  FLOAT: 'DOUBLE',
  DOUBLE_PRECISION: 'DOUBLE',
};

/** Each distinct type has a function that is named after its source type: DECIMAL(price) keeps the price's scale. */
export function castToSource(name: string, [operand, second]: readonly Expression[]): Expression | undefined {
  if (operand?.type.kind !== 'distinct' || operand.type.weak || second) return undefined;
  return sourceNameOf(operand.type) === (TYPE_SYNONYMS[name] ?? name) ? asSource(operand) : undefined;
}

export function bindBuiltin(call: BuiltinCall): Expression {
  const cast = call.keywords.length === 0 ? castToSource(call.name, call.operands) : undefined;
  return cast ?? bindRows(rowsOf(call.name), call);
}
