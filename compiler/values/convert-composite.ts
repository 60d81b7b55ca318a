import { apply, isNull, literal, newColumn, readColumn, retype, sharing } from '../ir/build.js';
import type { ArrayType, AssociativeType, Expression, Relation, RowType, SqlType } from '../ir/index.js';
import { type ConversionMode, tryConvert } from './convert.js';
import type { Site } from './site.js';

/** Only CAST converts between array types. */
export function toCollection(
  operand: Expression,
  type: ArrayType | AssociativeType,
  mode: ConversionMode,
  site: Site,
): Expression | undefined {
  const from = operand.type;
  if (mode !== 'cast' || from.kind !== 'array' || type.kind !== 'array') return undefined;
  const element = newColumn('element', { type: from.element, nullable: true });
  const converted = tryConvert(readColumn(element), type.element, mode, site);
  if (!converted) return undefined;
  const fitted =
    from.maxCardinality <= type.maxCardinality
      ? operand
      : apply({ runtime: 'fitArray' }, [operand], from, [type.maxCardinality]);
  if (changesNothing(converted)) return retype(fitted, type);

  const column = newColumn('converted', converted);
  return sharing(fitted, (array) => {
    const input: Relation = { kind: 'unnest', arrays: [{ array, element }], position: undefined };
    const relation: Relation = { kind: 'project', input, bindings: [{ column, value: converted }] };
    const otherwise: Expression = {
      kind: 'collect',
      type,
      nullable: false,
      query: { relation, columns: [column], span: site.span },
    };
    return {
      kind: 'case',
      type,
      nullable: true,
      branches: [{ when: isNull(array), result: literal(null, type) }],
      otherwise,
    };
  });
}

const changesNothing = (node: Expression): boolean =>
  node.kind === 'retype' ? changesNothing(node.operand) : node.kind === 'column' || node.kind === 'field';

export function toRow(operand: Expression, type: RowType, mode: ConversionMode, site: Site): Expression | undefined {
  const from = operand.type;
  if (from.kind !== 'row' || from.fields.length !== type.fields.length) return undefined;
  if (from.name && (from.structured || type.structured)) return undefined;

  const convertFields = (values: readonly Expression[]): Expression[] =>
    type.fields.flatMap((field, position) => {
      const value = values[position];
      return (value && tryConvert(value, field.type, mode, site)) ?? [];
    });
  const fieldsOf = (row: Expression): Expression[] =>
    from.fields.map((field, position) => ({ kind: 'field', type: field.type, nullable: true, row, position }));

  const items = convertFields(operand.kind === 'construct' ? operand.items : fieldsOf(operand));
  if (items.length < type.fields.length) return undefined;
  if (operand.kind === 'construct') return { ...operand, type, items };
  if (items.every(changesNothing)) return retype(operand, type);
  return sharing(operand, (row) => ({
    kind: 'case',
    type,
    nullable: row.nullable,
    branches: [{ when: isNull(row), result: literal(null, type) }],
    otherwise: { kind: 'construct', type, nullable: false, items: convertFields(fieldsOf(row)) },
  }));
}

export function toCursor(operand: Expression, type: SqlType): Expression | undefined {
  const from = operand.type;
  if (from.kind !== type.kind) return undefined;
  const [fromRow, toRow] = [from, type].map((side) => (side.kind === 'cursor' ? side.row : undefined));
  return fromRow && toRow && fromRow.fields.length !== toRow.fields.length ? undefined : retype(operand, type);
}
