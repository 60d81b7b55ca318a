import { showValue } from '../boundary/faults.js';
import type { Session } from '../session/session.js';
import { isMappable, type MappableDescriptor, type TypeDescriptor } from './descriptors.js';
import type { Origin } from './objects.js';
import { mapParts } from './parts.js';
import { isNameOf, type SqlData, type SqlDataClass } from './sql-data.js';
import { SqlInput } from './sql-input.js';
import { typeNameOf } from './type-names.js';

export type ClassesByName<Instance = unknown> = Readonly<Record<string, SqlDataClass<Instance & SqlData>>>;

/** What may be given for a type map: a `TypeMap`, a `Map` or an object, from qualified names to classes. */
export type TypeMapSource<Instance = unknown> =
  ReadonlyMap<string, SqlDataClass<Instance & SqlData>> | ClassesByName<Instance>;

/** Says which class stands for which user-defined type. `Classes` lets generated declarations type the results. */
export class TypeMap<Classes = unknown> extends Map<string, SqlDataClass> {
  /** For TypeScript only. It is never set. */
  declare readonly '~classes'?: Classes;

  constructor(classes?: Classes & (ClassesByName | Iterable<readonly [string, SqlDataClass]>)) {
    super();
    if (classes === undefined) return;
    if (typeof classes !== 'object' || classes === null) {
      throw new TypeError(`A type map is a Map or an object from type names to classes, not ${showValue(classes)}`);
    }
    for (const [name, mapped] of Symbol.iterator in classes ? classes : Object.entries(classes)) this.set(name, mapped);
  }

  override set(name: string, mapped: SqlDataClass): this {
    if (typeof name !== 'string' || !name.includes('.')) {
      throw new TypeError(`A type map takes qualified names, such as 'APP.POINT', not ${showValue(name)}`);
    }
    if (typeof mapped !== 'function')
      throw new TypeError(`The type map needs a class for ${name}, not ${showValue(mapped)}`);
    return super.set(name, mapped);
  }

  /** A plain value of `type` with each mapped part, at any depth, replaced by an instance of its class. */
  apply(value: unknown, type: TypeDescriptor, session?: Session): unknown {
    if (this.size === 0) return value;
    const mapped = this.classFor(type);
    if (mapped && isMappable(type)) return instantiate(mapped, value, type, { typeMap: this, session });
    return mapParts(value, type, (part, partType) => this.apply(part, partType, session));
  }

  /** The map of one call, for code that cannot import this class. */
  replacedBy(source: TypeMapSource): TypeMap {
    return new TypeMap<unknown>(source);
  }

  classFor(type: TypeDescriptor): SqlDataClass | undefined {
    const name = isMappable(type) ? type.name : undefined;
    if (name === undefined) return undefined;
    return this.get(name) ?? [...this].find(([written]) => isNameOf(written, name))?.[1];
  }
}

export const typeMapOf = (source: TypeMapSource): TypeMap =>
  source instanceof TypeMap ? source : new TypeMap<unknown>(source);

export function instantiate(mapped: SqlDataClass, value: unknown, type: MappableDescriptor, origin: Origin): unknown {
  if (value === null) return null;
  const instance = new mapped();
  const name = typeNameOf(type);
  if (typeof instance.readSQL !== 'function') throw new TypeError(`The class for ${name} has no method readSQL`);
  instance.readSQL(new SqlInput(type, value, origin.typeMap, origin.session), name);
  return instance;
}
