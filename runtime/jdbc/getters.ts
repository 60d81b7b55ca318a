import {
  toBigDecimal,
  toBoolean,
  toByte,
  toBytes,
  toDate,
  toDouble,
  toFloat,
  toInt,
  toLong,
  toShort,
  toText,
  toTime,
  toTimestamp,
} from './conversions.js';
import { type Family, isOf, wrongMethod } from './families.js';
import { type Origin, objectAs, objectOf, type Typed, type ValueClass, type ValueOf } from './objects.js';
import type { Position } from './positions.js';
import type { SqlArray } from './sql-array.js';
import { asciiStreamOf, streamOf } from './streams.js';
import { type TypeMapSource, typeMapOf } from './type-map.js';

export interface Cell extends Typed {
  /** For errors: "the column VALUE". */
  readonly place: string;
}

const NUMERIC: Family[] = ['number', 'boolean', 'characters'];
const SCALAR: Family[] = ['number', 'boolean', 'string', 'bytes'];

/** The typed getters of a result set and of a call. They convert as JDBC's do, also between numbers and text. */
export abstract class Getters {
  #wasNull = false;

  protected abstract cellAt(column: Position): Cell;
  protected abstract get origin(): Origin;

  getBoolean(column: Position): boolean {
    return this.#get(column, 'getBoolean', NUMERIC, toBoolean) ?? false;
  }

  getByte(column: Position): number {
    return this.#get(column, 'getByte', NUMERIC, toByte) ?? 0;
  }

  getShort(column: Position): number {
    return this.#get(column, 'getShort', NUMERIC, toShort) ?? 0;
  }

  getInt(column: Position): number {
    return this.#get(column, 'getInt', NUMERIC, toInt) ?? 0;
  }

  getLong(column: Position): bigint {
    return this.#get(column, 'getLong', NUMERIC, toLong) ?? 0n;
  }

  getFloat(column: Position): number {
    return this.#get(column, 'getFloat', NUMERIC, toFloat) ?? 0;
  }

  getDouble(column: Position): number {
    return this.#get(column, 'getDouble', NUMERIC, toDouble) ?? 0;
  }

  getBigDecimal(column: Position): string | null {
    return this.#get(column, 'getBigDecimal', NUMERIC, toBigDecimal);
  }

  getString(column: Position): string | null {
    return this.#get(column, 'getString', SCALAR, toText);
  }

  getNString(column: Position): string | null {
    return this.#get(column, 'getNString', SCALAR, toText);
  }

  getClob(column: Position): string | null {
    return this.#get(column, 'getClob', ['characters'], toText);
  }

  getBytes(column: Position): Uint8Array | null {
    return this.#get(column, 'getBytes', ['bytes'], toBytes);
  }

  getBlob(column: Position): Uint8Array | null {
    return this.#get(column, 'getBlob', ['bytes'], toBytes);
  }

  getDate(column: Position): string | null {
    return this.#get(column, 'getDate', ['date', 'timestamp', 'characters'], toDate);
  }

  getTime(column: Position): string | null {
    return this.#get(column, 'getTime', ['time', 'timestamp', 'characters'], toTime);
  }

  getTimestamp(column: Position): string | null {
    return this.#get(column, 'getTimestamp', ['date', 'timestamp', 'characters'], toTimestamp);
  }

  getCharacterStream(column: Position): ReadableStream<string> | null {
    return this.#get(column, 'getCharacterStream', ['characters'], (value) => streamOf(toText(value)));
  }

  getAsciiStream(column: Position): ReadableStream<Uint8Array> | null {
    return this.#get(column, 'getAsciiStream', ['characters'], (value) => asciiStreamOf(toText(value)));
  }

  getBinaryStream(column: Position): ReadableStream<Uint8Array> | null {
    return this.#get(column, 'getBinaryStream', ['bytes'], (value) => streamOf(toBytes(value)));
  }

  getArray<Element = unknown>(column: Position): SqlArray<Element> | null {
    return objectOf(this.#cell(column, 'getArray', ['array']), this.origin) as SqlArray<Element> | null;
  }

  /** A value of any type: as the given class, or through the given type map, which replaces the usual one. */
  getObject<Class extends ValueClass>(column: Position, type: Class): ValueOf<Class> | null;
  getObject<Value = unknown>(column: Position, typeMap?: TypeMapSource): Value | null;
  getObject(column: Position, how?: ValueClass | TypeMapSource): unknown {
    const cell = this.#cell(column, 'getObject');
    if (typeof how === 'function') return objectAs(how, cell, this.origin, 'getObject', cell.place);
    return objectOf(cell, how ? { ...this.origin, typeMap: typeMapOf(how) } : this.origin);
  }

  /** Whether the value that was read last is NULL. */
  wasNull(): boolean {
    return this.#wasNull;
  }

  #cell(column: Position, method: string, families?: readonly Family[]): Cell {
    const cell = this.cellAt(column);
    if (families && !families.some((family) => isOf(family, cell.type))) wrongMethod(method, cell.place, cell.type);
    this.#wasNull = cell.value === null;
    return cell;
  }

  #get<Result>(
    column: Position,
    method: string,
    families: readonly Family[],
    convert: (value: unknown) => Result,
  ): Result | null {
    const { value } = this.#cell(column, method, families);
    return value === null ? null : convert(value);
  }
}
