// Constructors for the nodes that are made in many places. They work out `nullable`.
import type { Span } from '../syntax/source.js';
import type { Expression, Literal } from './expressions.js';
import type { Constant, Operation } from './operation.js';
import type { Column, Variable } from './symbols.js';
import { BOOLEAN, INTEGER, type SqlType, UNKNOWN } from './types.js';

/** The comparison that is true when another is false. */
export const OPPOSITES = { '=': '<>', '<>': '=', '<': '>=', '<=': '>', '>': '<=', '>=': '<' } as const;

export const anyNullable = (operands: readonly Expression[]): boolean => operands.some(({ nullable }) => nullable);

export const literal = (value: Literal['value'], type: SqlType): Literal => ({
  kind: 'literal',
  type,
  nullable: value === null,
  value,
});

export const integer = (value: number): Literal => literal(value, INTEGER);

export const read = (variable: Variable): Expression => ({
  kind: 'variable',
  type: variable.type,
  nullable: true,
  variable,
});

export const readColumn = (column: Column): Expression => ({
  kind: 'column',
  type: column.type,
  nullable: column.nullable,
  column,
});

export const newColumn = (name: string, { type, nullable }: Pick<Expression, 'type' | 'nullable'>): Column => ({
  name,
  spelling: name,
  type,
  nullable,
});

export function apply(
  operation: Operation,
  operands: readonly Expression[],
  type: SqlType,
  constants: readonly Constant[] = [],
): Expression {
  const nullable = operation.yieldsNull ?? (!operation.takesNull && anyNullable(operands));
  return { kind: 'apply', type, nullable, operation, operands, constants };
}

export const retype = (operand: Expression, type: SqlType): Expression =>
  operand.kind === 'literal'
    ? literal(operand.value, type)
    : { kind: 'retype', type, nullable: operand.nullable, operand };

export function logical(kind: 'and' | 'or', operands: readonly Expression[]): Expression {
  const [first = literal(kind === 'and', BOOLEAN)] = operands;
  return operands.length <= 1 ? first : { kind, type: BOOLEAN, nullable: anyNullable(operands), operands };
}

export const not = (operand: Expression): Expression => ({
  kind: 'not',
  type: BOOLEAN,
  nullable: operand.nullable,
  operand,
});

export const isNull = (operand: Expression): Expression => ({
  kind: 'is-null',
  type: BOOLEAN,
  nullable: false,
  operand,
});

/** `fallback` has the value's type, and either is never null or raises an error. */
export const orElse = (value: Expression, fallback: Expression): Expression => ({
  kind: 'coalesce',
  type: value.type,
  nullable: false,
  operands: [value, fallback],
});

/** Lets `use` mention a value several times while it is evaluated once. */
export function sharing(value: Expression, use: (shared: Expression) => Expression): Expression {
  if (value.kind === 'literal' || value.kind === 'variable' || value.kind === 'column') return use(value);
  const column = newColumn('value', value);
  const body = use(readColumn(column));
  return { kind: 'let', type: body.type, nullable: body.nullable, column, value, body };
}

/** With the default type, this is also the result of anything that depends on an operand of unknown type. */
export const unsupported = (
  span: Span,
  feature: string,
  operands: readonly Expression[] = [],
  type: SqlType = UNKNOWN,
): Expression => ({ kind: 'unsupported', type, nullable: true, feature, span, operands });
