import type { SqlInput } from './sql-input.js';
import type { SqlOutput } from './sql-output.js';

/** An instance of a class that stands for a structured, row or distinct type. */
export interface SqlData {
  /** The qualified name of the type. If the class has this method, its instances are accepted for no other type. */
  getSQLTypeName?(): string;
  /** Fills a new instance from the attributes, in their declared order. */
  readSQL(input: SqlInput, typeName: string): void;
  /** Writes every attribute, in the declared order. Only a class whose instances are passed to SQL needs it. */
  writeSQL?(output: SqlOutput): void;
}

export type SqlDataClass<Instance = SqlData> = new () => Instance;

export const isSqlDataClass = (value: unknown): value is SqlDataClass =>
  typeof value === 'function' && typeof value.prototype?.readSQL === 'function';

/** A name in a type map or from `getSQLTypeName` may be in any case, as one in SQL may. */
export const isNameOf = (written: string, name: string): boolean => written === name || written.toUpperCase() === name;
