// The functions that come with a user-defined type, and have its name.
import { literal, unsupported } from '../../ir/build.js';
import { describeType } from '../../ir/describe-type.js';
import type { Expression, RowType, SqlType } from '../../ir/index.js';
import { convert } from '../../values/convert.js';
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
  if (type.kind === 'distinct' && operand && operands.length === 1) return convert(operand, type, 'cast', site);
  if (type.kind !== 'row' || !type.structured) return undefined;
  return operands.length === 0 || operands.length === type.fields.length
    ? instantiate(type, operands, site)
    : undefined;
}
