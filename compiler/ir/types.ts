import type {
  BooleanType,
  DateType,
  DatetimeType,
  DecimalType,
  ExactType,
  FloatType,
  IntegerType,
  NumericType,
  ScalarType,
  StringType,
  TimeType,
} from '../../runtime/types.js';

export type * from '../../runtime/types.js';

/** `name` is folded to upper case unless it was quoted. `spelling` is as written, and decides the JavaScript name. */
export interface Named {
  readonly name: string;
  readonly spelling: string;
}

/** The name of an object in a schema. A type or procedure that a block declares has no schema. */
export interface ObjectName extends Named {
  readonly schema: string | undefined;
  readonly module?: Named | undefined;
}

// User-defined types are nominal: two of them are the same type only if they are the same object.

/** Held as a JavaScript array with no holes. */
export interface ArrayType {
  readonly kind: 'array';
  readonly name: ObjectName;
  readonly element: SqlType;
  readonly maxCardinality: number;
}

/** Held as the runtime's `AssociativeArray`. */
export interface AssociativeType {
  readonly kind: 'associative';
  readonly name: ObjectName;
  readonly key: SqlType;
  readonly element: SqlType;
}

export interface Field extends Named {
  readonly type: SqlType;
}

/** A row or structured type. Held as a JavaScript array of its fields, which is never changed in place. */
export interface RowType {
  readonly kind: 'row';
  readonly name: ObjectName | undefined;
  readonly fields: readonly Field[];
  readonly structured: boolean;
}

/** Held as its source type is. */
export interface DistinctType {
  readonly kind: 'distinct';
  readonly name: ObjectName;
  readonly source: ScalarType;
  readonly weak: boolean;
}

/** Held as the runtime's `Cursor`. Without `row` the type is weak. */
export interface CursorType {
  readonly kind: 'cursor';
  readonly name: ObjectName | undefined;
  readonly row: RowType | undefined;
}

/**
 * - `locator`: RESULT_SET_LOCATOR, held as the runtime's `Cursor`.
 * - `statement`: a statement name, held as the runtime's `StatementName`.
 * - `xml`: checked, never built.
 * - `untyped`: a bare NULL, until its context gives it a type.
 * - `unknown`: of something missing or faulty. It fits everywhere, so that it causes no further error.
 */
export interface SpecialType {
  readonly kind: 'locator' | 'statement' | 'xml' | 'untyped' | 'unknown';
}

export type SqlType = ScalarType | ArrayType | AssociativeType | RowType | DistinctType | CursorType | SpecialType;

export const SMALLINT: IntegerType = { kind: 'smallint' };
export const INTEGER: IntegerType = { kind: 'integer' };
export const BIGINT: IntegerType = { kind: 'bigint' };
export const REAL: FloatType = { kind: 'real' };
export const DOUBLE: FloatType = { kind: 'double' };
export const DATE: DateType = { kind: 'date' };
export const TIME: TimeType = { kind: 'time' };
export const BOOLEAN: BooleanType = { kind: 'boolean' };
export const STATEMENT: SpecialType = { kind: 'statement' };
export const XML: SpecialType = { kind: 'xml' };
export const WEAK_CURSOR: CursorType = { kind: 'cursor', name: undefined, row: undefined };
export const UNTYPED: SpecialType = { kind: 'untyped' };
export const UNKNOWN: SpecialType = { kind: 'unknown' };

/** Text that goes to the database or comes from it. */
export const WIRE_TEXT: StringType = {
  kind: 'string',
  form: 'large',
  length: 2 ** 30,
  units: 'codeunits16',
  graphic: false,
};

/** The greatest maximum of an array type, and that of one which names none. */
export const MAX_CARDINALITY = 2147483647;

export const decimal = (precision: number, scale: number): DecimalType => ({ kind: 'decimal', precision, scale });

export const isInteger = (type: SqlType): type is IntegerType =>
  type.kind === 'smallint' || type.kind === 'integer' || type.kind === 'bigint';

export const isExact = (type: SqlType): type is ExactType => isInteger(type) || type.kind === 'decimal';

export const isFloat = (type: SqlType): type is FloatType => type.kind === 'real' || type.kind === 'double';

export const isNumeric = (type: SqlType): type is NumericType =>
  isExact(type) || isFloat(type) || type.kind === 'decfloat';

export const isDatetime = (type: SqlType): type is DatetimeType =>
  type.kind === 'date' || type.kind === 'time' || type.kind === 'timestamp';

export const isScalar = (type: SqlType): type is ScalarType =>
  isNumeric(type) || isDatetime(type) || type.kind === 'string' || type.kind === 'binary' || type.kind === 'boolean';

export const isCollection = (type: SqlType): type is ArrayType | AssociativeType =>
  type.kind === 'array' || type.kind === 'associative';

/** The type whose representation a value has. */
export const sourceOf = (type: SqlType): SqlType => (type.kind === 'distinct' ? type.source : type);

export const scaleOf = (type: SqlType): number => {
  const source = sourceOf(type);
  return source.kind === 'decimal' ? source.scale : 0;
};

export const qualifiedName = ({ schema, module, name }: ObjectName): string =>
  [schema, module?.name, name].filter((part) => part !== undefined).join('.');
