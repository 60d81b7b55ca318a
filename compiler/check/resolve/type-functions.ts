// The functions that come with a user-defined type.
import { castToSource } from '../../builtins/resolve.js';
import { lastPart } from '../../catalog/naming.js';
import { literal, unsupported } from '../../ir/build.js';
import { describeType } from '../../ir/describe-type.js';
import type { Expression, RowType, SqlType } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import { convert } from '../../values/convert.js';
import { weakened } from '../../values/distinct.js';
import type { Site } from '../../values/site.js';
import { construct } from '../expressions/rows.js';

function instantiate(type: RowType, operands: readonly Expression[], site: Site): Expression {
  const items = type.fields.map((field, position) => {
    const operand = operands[position];
    return operand ? convert(operand, field.type, 'storage', site) : literal(null, field.type);
  });
  return construct(items, type);
}

/** The cast to a distinct type, or the constructor of a structured one. Undefined if the type has no such function. */
export function callTypeFunction(type: SqlType, operands: readonly Expression[], site: Site): Expression | undefined {
  const [operand] = operands;
  if (type.kind === 'unknown') return unsupported(site.span, `A value of ${describeType(type)} type`, operands);
  if (type.kind === 'distinct' && operand && operands.length === 1) {
    const isOtherDistinct = operand.type !== type && weakened(operand.type).kind === 'distinct';
    return isOtherDistinct ? undefined : convert(operand, type, 'cast', site);
  }
  if (type.kind !== 'row' || !type.structured) return undefined;
  return operands.length === 0 || operands.length === type.fields.length
    ? instantiate(type, operands, site)
    : undefined;
}

/** The cast from a distinct type to its source type is in the type's schema, as in SALES.DECIMAL(price). */
export function callSourceFunction(name: Ast.QualifiedName, operands: readonly Expression[]): Expression | undefined {
  const type = operands[0]?.type;
  const schema = name.parts.at(-2)?.name;
  const isFound = type?.kind === 'distinct' && (schema === undefined || schema === type.name.schema);
  return isFound ? castToSource(lastPart(name).name, operands) : undefined;
}
