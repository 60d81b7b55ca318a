// Row values that the checker makes and takes apart for its own ends.
import type { Expression, Field, RowType, SqlType } from '../../ir/index.js';

export const construct = (items: readonly Expression[], type: SqlType): Expression => ({
  kind: 'construct',
  type,
  nullable: false,
  items,
});

export const anonymousRow = (fields: readonly Field[]): RowType => ({
  kind: 'row',
  name: undefined,
  fields,
  structured: false,
});

/** Keeps only the names and types of the columns. */
export const rowTypeOf = (columns: readonly Field[]): RowType =>
  anonymousRow(columns.map(({ name, spelling, type }) => ({ name, spelling, type })));

/** Whether a row of this type stands for a list of values. A structured type is one value. */
export const isRecord = (type: SqlType): type is RowType & { readonly structured: false } =>
  type.kind === 'row' && !type.structured;

export const fieldsOf = (row: Expression): Expression[] =>
  row.type.kind === 'row'
    ? row.type.fields.map(({ type }, position) => ({ kind: 'field', type, nullable: true, row, position }))
    : [];
