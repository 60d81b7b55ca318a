// SQL types as plain data, for code that meets them only at run time. A `name` is qualified: `APP.POINT`.
import type { ScalarType } from '../types.js';

/** The greatest length or cardinality that a type can have. */
export const UNBOUNDED = 2147483647;

/** `Element` is what reading the array gives, and `Input` what may be put into it. */
export interface ArrayDescriptor<Element = unknown, Input = unknown> {
  readonly kind: 'array';
  readonly name: string;
  readonly element: TypeDescriptor;
  readonly maxCardinality: number;
  /** For TypeScript only. It is never set. */
  '~holds'?(element: Element, input: Input): void;
}

export interface AssociativeDescriptor {
  readonly kind: 'associative';
  readonly name: string;
  readonly key: TypeDescriptor;
  readonly element: TypeDescriptor;
}

export interface Attribute {
  readonly name: string;
  /** Its property in a plain object. */
  readonly key: string;
  readonly type: TypeDescriptor;
}

/** The row of a query or a table has no name. */
export interface RowDescriptor {
  readonly kind: 'row' | 'structured';
  readonly name?: string;
  readonly attributes: readonly Attribute[];
}

export interface DistinctDescriptor {
  readonly kind: 'distinct';
  readonly name: string;
  readonly source: ScalarType;
}

export interface CursorDescriptor {
  readonly kind: 'cursor';
  readonly name?: string;
  readonly row?: RowDescriptor;
}

/** The types that a class can stand for. */
export type MappableDescriptor = RowDescriptor | DistinctDescriptor;

export type TypeDescriptor =
  ScalarType | ArrayDescriptor | AssociativeDescriptor | MappableDescriptor | CursorDescriptor;

/** The type whose form a value has. */
export const underlying = (type: TypeDescriptor): Exclude<TypeDescriptor, DistinctDescriptor> =>
  type.kind === 'distinct' ? type.source : type;

/** Null for a type whose values have parts. */
export function scalarOf(declared: TypeDescriptor): ScalarType | null {
  const type = underlying(declared);
  return 'element' in type || 'attributes' in type || type.kind === 'cursor' ? null : type;
}

export const isMappable = (type: TypeDescriptor): type is MappableDescriptor =>
  type.kind === 'row' || type.kind === 'structured' || type.kind === 'distinct';

/** A distinct type is read and written as if it had one attribute. */
export const attributesOf = (type: MappableDescriptor): readonly Attribute[] =>
  type.kind === 'distinct' ? [{ name: 'VALUE', key: 'value', type: type.source }] : type.attributes;

/** The plain object with what `valueFor` gives for each attribute. */
export const byAttribute = (
  attributes: readonly Attribute[],
  valueFor: (attribute: Attribute, position: number) => unknown,
): Record<string, unknown> =>
  Object.fromEntries(attributes.map((attribute, position) => [attribute.key, valueFor(attribute, position)]));
