// Db2's built-in types, and how generated code holds their values. Null is `null` for all of them.
// Except for DECFLOAT the values are primitives, so that `===`, `<` and Map keys work on them.

/** A whole number: a `number` (never -0) exactly when it is a safe integer, and a `bigint` only beyond that. */
export type Exact = number | bigint;

/** Held as `Exact`. */
export interface IntegerType {
  readonly kind: 'smallint' | 'integer' | 'bigint';
}

/** DECIMAL and NUMERIC. Held as `Exact`, scaled: 12.50 in DECIMAL(5,2) is 1250. */
export interface DecimalType {
  readonly kind: 'decimal';
  readonly precision: number;
  readonly scale: number;
  /** NUMERIC on Db2 for i, which only LENGTH, HEX and INTERPRET tell from DECIMAL. */
  readonly zoned?: true;
}

/** Held as a finite `number`. */
export interface FloatType {
  readonly kind: 'real' | 'double';
}

/** Held as an immutable object. */
export interface DecfloatType {
  readonly kind: 'decfloat';
  readonly precision: 16 | 34;
}

/** What a length counts: UTF-8 bytes, UTF-16 units (also the bytes of a single-byte code page), or code points. */
export type LengthUnits = 'octets' | 'codeunits16' | 'codeunits32';

export type StringForm = 'fixed' | 'varying' | 'large';

/** Character and graphic strings. Held as `string`; a fixed one is always padded to its length. */
export interface StringType {
  readonly kind: 'string';
  readonly form: StringForm;
  readonly length: number;
  readonly units: LengthUnits;
  readonly graphic: boolean;
  /** Set for a CCSID of the ASCII family. Other single-byte strings are in EBCDIC. */
  readonly latin1?: true;
}

/** BINARY, VARBINARY, BLOB and FOR BIT DATA. Held as a `string` with one unit for each byte. */
export interface BinaryType {
  readonly kind: 'binary';
  readonly form: StringForm;
  readonly length: number;
  readonly forBitData: boolean;
  /** The byte that pads FOR BIT DATA: the dialect's blank. */
  readonly blank?: string;
}

/** Held as the `number` that DAYS gives: 0001-01-01 is 1. */
export interface DateType {
  readonly kind: 'date';
}

/** Held as the `number` of seconds since midnight, up to 86400 for 24:00:00. */
export interface TimeType {
  readonly kind: 'time';
}

/** Held as the `string` that callers get, '2010-04-24 14:07:09.000000', which sorts correctly within a precision. */
export interface TimestampType {
  readonly kind: 'timestamp';
  readonly precision: number;
}

/** Held as `boolean`. */
export interface BooleanType {
  readonly kind: 'boolean';
}

export type ExactType = IntegerType | DecimalType;
export type NumericType = ExactType | FloatType | DecfloatType;
export type DatetimeType = DateType | TimeType | TimestampType;
export type ScalarType = NumericType | StringType | BinaryType | DatetimeType | BooleanType;
