// The type map of one call. Generated code imports this, so it must not pull in the code that a `TypeMap` brings along.
import type { Session } from '../session/session.js';
import type { TypeDescriptor } from './descriptors.js';
import type { TypeMap, TypeMapSource } from './type-map.js';

/** Puts instances of the user's classes into a plain value. */
export type Mapper = (value: unknown, type: TypeDescriptor) => unknown;

const isTypeMap = (value: unknown): value is TypeMap => value instanceof Map && 'apply' in value;

function chosenMap(given: TypeMapSource | undefined, session: Session | undefined): TypeMap | undefined {
  if (given === undefined) return session?.typeMap;
  if (isTypeMap(given)) return given;
  if (session) return session.typeMap.replacedBy(given);
  throw new TypeError("The typeMap of a routine that takes no session must be made with new TypeMap() of 'sqlpl/jdbc'");
}

export function mapperFor(options?: { readonly typeMap?: TypeMapSource } | null, session?: Session): Mapper {
  const typeMap = chosenMap(options?.typeMap, session);
  return (value, type) => (typeMap ? typeMap.apply(value, type, session) : value);
}
