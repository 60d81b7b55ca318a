import type { Session } from '../session/session.js';
import { attributeAt, placeOf } from './attributes.js';
import {
  toBigDecimal,
  toBoolean,
  toByte,
  toBytes,
  toDouble,
  toFloat,
  toInt,
  toLong,
  toShort,
  toText,
  toUrl,
} from './conversions.js';
import type { Attribute, MappableDescriptor } from './descriptors.js';
import type { Family } from './families.js';
import { type Origin, objectAs, objectOf, type Typed, type ValueClass, type ValueOf } from './objects.js';
import type { SqlArray } from './sql-array.js';
import { asciiStreamOf, streamOf } from './streams.js';
import { type TypeMapSource, typeMapOf } from './type-map.js';

/** Gives `readSQL` the attributes of one value, in their declared order. A null number is 0, and a null boolean false. */
export class SqlInput {
  readonly #type: MappableDescriptor;
  readonly #fields: Readonly<Record<string, unknown>>;
  readonly #origin: Origin;
  #position = 0;
  #wasNull = false;

  /** `value` is in the plain form that a routine returns. */
  constructor(type: MappableDescriptor, value: unknown, typeMap?: TypeMapSource, session?: Session) {
    this.#type = type;
    this.#fields = type.kind === 'distinct' ? { value } : Object(value);
    this.#origin = { typeMap: typeMap && typeMapOf(typeMap), session };
  }

  readBoolean(): boolean {
    return this.#read('readBoolean', 'boolean', toBoolean) ?? false;
  }

  readByte(): number {
    return this.#read('readByte', 'number', toByte) ?? 0;
  }

  readShort(): number {
    return this.#read('readShort', 'number', toShort) ?? 0;
  }

  readInt(): number {
    return this.#read('readInt', 'number', toInt) ?? 0;
  }

  readLong(): bigint {
    return this.#read('readLong', 'number', toLong) ?? 0n;
  }

  readFloat(): number {
    return this.#read('readFloat', 'number', toFloat) ?? 0;
  }

  readDouble(): number {
    return this.#read('readDouble', 'number', toDouble) ?? 0;
  }

  readBigDecimal(): string | null {
    return this.#read('readBigDecimal', 'number', toBigDecimal);
  }

  readString(): string | null {
    return this.#read('readString', 'string', toText);
  }

  readNString(): string | null {
    return this.#read('readNString', 'string', toText);
  }

  readClob(): string | null {
    return this.#read('readClob', 'characters', toText);
  }

  readNClob(): string | null {
    return this.#read('readNClob', 'characters', toText);
  }

  readSQLXML(): string | null {
    return this.#read('readSQLXML', 'characters', toText);
  }

  readURL(): URL | null {
    return this.#read('readURL', 'characters', toUrl);
  }

  readBytes(): Uint8Array | null {
    return this.#read('readBytes', 'bytes', toBytes);
  }

  readBlob(): Uint8Array | null {
    return this.#read('readBlob', 'bytes', toBytes);
  }

  readRowId(): Uint8Array | null {
    return this.#read('readRowId', 'bytes', toBytes);
  }

  readDate(): string | null {
    return this.#read('readDate', 'date', toText);
  }

  readTime(): string | null {
    return this.#read('readTime', 'time', toText);
  }

  readTimestamp(): string | null {
    return this.#read('readTimestamp', 'timestamp', toText);
  }

  readCharacterStream(): ReadableStream<string> | null {
    return this.#read('readCharacterStream', 'characters', (value) => streamOf(toText(value)));
  }

  readAsciiStream(): ReadableStream<Uint8Array> | null {
    return this.#read('readAsciiStream', 'characters', (value) => asciiStreamOf(toText(value)));
  }

  readBinaryStream(): ReadableStream<Uint8Array> | null {
    return this.#read('readBinaryStream', 'bytes', (value) => streamOf(toBytes(value)));
  }

  readArray<Element = unknown>(): SqlArray<Element> | null {
    return objectOf(this.#next('readArray', 'array'), this.#origin) as SqlArray<Element> | null;
  }

  /** No type of sqlpl is a REF, so this only reports the type that the attribute has. */
  readRef(): unknown {
    return this.#next('readRef', 'reference').value;
  }

  /** An attribute of any type, through the type map or as the given class. */
  readObject<Value = unknown>(): Value | null;
  readObject<Class extends ValueClass>(type: Class): ValueOf<Class> | null;
  readObject(wanted?: ValueClass): unknown {
    const attribute = this.#next('readObject');
    if (!wanted) return objectOf(attribute, this.#origin);
    return objectAs(wanted, attribute, this.#origin, 'readObject', placeOf(attribute, this.#type));
  }

  /** Whether the attribute that was read last is NULL. */
  wasNull(): boolean {
    return this.#wasNull;
  }

  #next(method: string, family?: Family): Attribute & Typed {
    const attribute = attributeAt(this.#position, this.#type, method, family);
    const value = this.#fields[attribute.key] ?? null;
    this.#position++;
    this.#wasNull = value === null;
    return { ...attribute, value };
  }

  #read<Result>(method: string, family: Family, convert: (value: unknown) => Result): Result | null {
    const { value } = this.#next(method, family);
    return value === null ? null : convert(value);
  }
}
