import type { Decimal } from 'decimal.js';
import { attributeAt, placeOf } from './attributes.js';
import { attributesOf, byAttribute, type MappableDescriptor } from './descriptors.js';
import type { Family } from './families.js';
import { typeMismatch } from './faults.js';
import type { SqlArray } from './sql-array.js';
import { isNameOf, type SqlData } from './sql-data.js';
import { contentOf } from './streams.js';

/** Takes the attributes of one value from `writeSQL`. Every writer takes null for NULL. */
export class SqlOutput {
  readonly #type: MappableDescriptor;
  readonly #values: unknown[] = [];

  constructor(type: MappableDescriptor) {
    this.#type = type;
  }

  writeBoolean(value: boolean | null): void {
    this.#write(value, 'writeBoolean', 'boolean');
  }

  writeByte(value: number | null): void {
    this.#write(value, 'writeByte', 'number');
  }

  writeShort(value: number | null): void {
    this.#write(value, 'writeShort', 'number');
  }

  writeInt(value: number | null): void {
    this.#write(value, 'writeInt', 'number');
  }

  writeLong(value: bigint | number | null): void {
    this.#write(value, 'writeLong', 'number');
  }

  writeFloat(value: number | null): void {
    this.#write(value, 'writeFloat', 'number');
  }

  writeDouble(value: number | null): void {
    this.#write(value, 'writeDouble', 'number');
  }

  writeBigDecimal(value: Decimal | string | number | bigint | null): void {
    this.#write(value, 'writeBigDecimal', 'number');
  }

  writeString(value: string | null): void {
    this.#write(value, 'writeString', 'string');
  }

  writeNString(value: string | null): void {
    this.#write(value, 'writeNString', 'string');
  }

  writeClob(value: string | null): void {
    this.#write(value, 'writeClob', 'characters');
  }

  writeNClob(value: string | null): void {
    this.#write(value, 'writeNClob', 'characters');
  }

  writeSQLXML(value: string | null): void {
    this.#write(value, 'writeSQLXML', 'characters');
  }

  writeURL(value: URL | string | null): void {
    this.#write(value instanceof URL ? value.href : value, 'writeURL', 'characters');
  }

  writeBytes(value: Uint8Array | null): void {
    this.#write(value, 'writeBytes', 'bytes');
  }

  writeBlob(value: Uint8Array | null): void {
    this.#write(value, 'writeBlob', 'bytes');
  }

  writeRowId(value: Uint8Array | null): void {
    this.#write(value, 'writeRowId', 'bytes');
  }

  writeDate(value: string | null): void {
    this.#write(value, 'writeDate', 'date');
  }

  writeTime(value: string | null): void {
    this.#write(value, 'writeTime', 'time');
  }

  writeTimestamp(value: string | null): void {
    this.#write(value, 'writeTimestamp', 'timestamp');
  }

  writeCharacterStream(value: ReadableStream<string> | string | null): void {
    this.#write(contentOf(value), 'writeCharacterStream', 'characters');
  }

  writeAsciiStream(value: ReadableStream<Uint8Array> | string | null): void {
    this.#write(contentOf(value), 'writeAsciiStream', 'characters');
  }

  writeBinaryStream(value: ReadableStream<Uint8Array> | Uint8Array | null): void {
    this.#write(contentOf(value), 'writeBinaryStream', 'bytes');
  }

  writeArray(value: SqlArray | ArrayLike<unknown> | null): void {
    this.#write(value, 'writeArray', 'array');
  }

  /** No type of sqlpl is a REF, so this only reports the type that the attribute has. */
  writeRef(value: unknown): void {
    this.#write(value, 'writeRef', 'reference');
  }

  writeStruct(value: object | null): void {
    this.#write(value, 'writeStruct', 'row');
  }

  /** For an attribute of any type. It takes what an argument of that type may be. */
  writeObject(value: unknown): void {
    this.#write(value, 'writeObject');
  }

  /** What was written: an object of the attributes, or the value of a distinct type. */
  toValue(): unknown {
    const type = this.#type;
    const missing = attributesOf(type)[this.#values.length];
    if (missing) typeMismatch(`writeSQL did not write ${placeOf(missing, type)}`);
    return type.kind === 'distinct' ? this.#values[0] : byAttribute(type.attributes, (_, at) => this.#values[at]);
  }

  #write(value: unknown, method: string, family?: Family): void {
    attributeAt(this.#values.length, this.#type, method, family);
    this.#values.push(value);
  }
}

/** The plain form of an argument, which may be an instance of a class with `writeSQL`. */
export function unmapped(value: unknown, type: MappableDescriptor): unknown {
  if (typeof value !== 'object' || value === null) return value;
  const data: Partial<SqlData> = value;
  if (typeof data.writeSQL !== 'function') return value;
  const claimed = data.getSQLTypeName?.();
  if (claimed !== undefined && type.name !== undefined && !isNameOf(claimed, type.name)) {
    typeMismatch(`Expected a value of ${type.name}, got one of ${claimed}`);
  }
  const output = new SqlOutput(type);
  data.writeSQL(output);
  return output.toValue();
}
