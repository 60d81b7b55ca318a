// What `readObject` and `getObject` give.
import { Decimal } from 'decimal.js';
import type { Session } from '../session/session.js';
import { toBoolean, toBytes, toDecimal, toDouble, toLong, toText, toUrl } from './conversions.js';
import { isMappable, type TypeDescriptor } from './descriptors.js';
import { type Family, isOf, wrongMethod } from './families.js';
import { SqlArray } from './sql-array.js';
import { isSqlDataClass, type SqlDataClass } from './sql-data.js';
import { instantiate, type TypeMap } from './type-map.js';

/** Where a value comes from. The arrays inside it inherit both. */
export interface Origin {
  readonly typeMap: TypeMap | undefined;
  readonly session: Session | undefined;
}

/** A plain value and its type. */
export interface Typed {
  readonly value: unknown;
  readonly type: TypeDescriptor;
}

/** An array becomes an `SqlArray`, and anything else what the type map says. */
export function objectOf({ value, type }: Typed, { typeMap, session }: Origin): unknown {
  if (type.kind === 'array' && Array.isArray(value)) return new SqlArray(type, value, session, typeMap);
  return typeMap ? typeMap.apply(value, type, session) : value;
}

/** The classes that a value can be asked for as. */
export type ValueClass =
  | SqlDataClass
  | StringConstructor
  | NumberConstructor
  | BigIntConstructor
  | BooleanConstructor
  | Uint8ArrayConstructor
  | typeof URL
  | typeof Decimal
  | typeof SqlArray;

/** `String` stands for `string`, and a class for its instances. */
export type ValueOf<Class> = Class extends
  | StringConstructor
  | NumberConstructor
  | BigIntConstructor
  | BooleanConstructor
  ? ReturnType<Class>
  : Class extends abstract new (
        ...args: never
      ) => infer Instance
    ? Instance
    : never;

type Conversion = readonly [ValueClass, Family, (value: unknown) => unknown];

const conversions = (): Conversion[] => [
  [String, 'string', toText],
  [Number, 'number', toDouble],
  [BigInt, 'number', toLong],
  [Boolean, 'boolean', toBoolean],
  [Decimal, 'number', toDecimal],
  [Uint8Array, 'bytes', toBytes],
  [URL, 'characters', toUrl],
];

/** A class with `readSQL` need not be in the type map. `method` and `place` are for the error. */
export function objectAs(wanted: ValueClass, typed: Typed, origin: Origin, method: string, place: string): unknown {
  const { value, type } = typed;
  if (isSqlDataClass(wanted) && isMappable(type)) return instantiate(wanted, value, type, origin);
  if (wanted === SqlArray && type.kind === 'array') return objectOf(typed, origin);
  const [, , convert] =
    conversions().find(([known, family]) => known === wanted && isOf(family, type)) ??
    wrongMethod(`${method}(${wanted.name})`, place, type);
  return value === null ? null : convert(value);
}
