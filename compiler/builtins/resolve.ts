import type { Dialect } from '../dialect.js';
import { retype } from '../ir/build.js';
import { describeType } from '../ir/describe-type.js';
import type { Expression } from '../ir/index.js';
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
  INT: 'INTEGER',
  DEC: 'DECIMAL',
  NUMERIC: 'DECIMAL',
  ZONED: 'DECIMAL',
  FLOAT: 'DOUBLE',
  DOUBLE_PRECISION: 'DOUBLE',
};

/** Each distinct type has a function that is named after its source type: DECIMAL(price) keeps the price's scale. */
function castToSource({ name, operands: [operand, second], keywords }: BuiltinCall): Expression | undefined {
  if (operand?.type.kind !== 'distinct' || operand.type.weak || second || keywords.length > 0) return undefined;
  const { source } = operand.type;
  return describeType(source).split('(')[0] === (TYPE_SYNONYMS[name] ?? name) ? retype(operand, source) : undefined;
}

export function bindBuiltin(call: BuiltinCall): Expression {
  return castToSource(call) ?? bindRows(rowsOf(call.name), call);
}
