import type { Decimal } from 'decimal.js';
import { Getters } from './getters.js';
import type { Position } from './positions.js';
import type { SqlArray } from './sql-array.js';

/** The setters of a call. They differ only for TypeScript: `execute` converts each value to its parameter's type. */
export abstract class Setters extends Getters {
  /** In the order in which they were last set. */
  protected readonly values = new Map<Position, unknown>();

  protected abstract checkOpen(): void;

  /** Takes what an argument of the parameter's type may be. */
  setObject(parameter: Position, value: unknown, _type?: number): void {
    this.checkOpen();
    this.values.delete(parameter);
    this.values.set(parameter, value);
  }

  setNull(parameter: Position, _type?: number, _typeName?: string): void {
    this.setObject(parameter, null);
  }

  setBoolean(parameter: Position, value: boolean | null): void {
    this.setObject(parameter, value);
  }

  setByte(parameter: Position, value: number | null): void {
    this.setObject(parameter, value);
  }

  setShort(parameter: Position, value: number | null): void {
    this.setObject(parameter, value);
  }

  setInt(parameter: Position, value: number | null): void {
    this.setObject(parameter, value);
  }

  setLong(parameter: Position, value: bigint | number | null): void {
    this.setObject(parameter, value);
  }

  setFloat(parameter: Position, value: number | null): void {
    this.setObject(parameter, value);
  }

  setDouble(parameter: Position, value: number | null): void {
    this.setObject(parameter, value);
  }

  setBigDecimal(parameter: Position, value: Decimal | string | number | bigint | null): void {
    this.setObject(parameter, value);
  }

  setString(parameter: Position, value: string | null): void {
    this.setObject(parameter, value);
  }

  setNString(parameter: Position, value: string | null): void {
    this.setObject(parameter, value);
  }

  setClob(parameter: Position, value: string | null): void {
    this.setObject(parameter, value);
  }

  setBytes(parameter: Position, value: Uint8Array | null): void {
    this.setObject(parameter, value);
  }

  setBlob(parameter: Position, value: Uint8Array | null): void {
    this.setObject(parameter, value);
  }

  setDate(parameter: Position, value: string | null): void {
    this.setObject(parameter, value);
  }

  setTime(parameter: Position, value: string | null): void {
    this.setObject(parameter, value);
  }

  setTimestamp(parameter: Position, value: string | null): void {
    this.setObject(parameter, value);
  }

  setArray(parameter: Position, value: SqlArray | ArrayLike<unknown> | null): void {
    this.setObject(parameter, value);
  }

  clearParameters(): void {
    this.checkOpen();
    this.values.clear();
  }
}
