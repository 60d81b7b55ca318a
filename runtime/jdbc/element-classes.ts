import { type TypeDescriptor, underlying } from './descriptors.js';

export type NumericArray = Int16Array | Int32Array | BigInt64Array | Float32Array | Float64Array;

type NumericArrayClass = new (elements: never) => NumericArray;

/** The typed array that holds every value of a type exactly. There is none for a decimal. */
export function typedArrayFor(type: TypeDescriptor): NumericArrayClass | undefined {
  const classes: Partial<Record<TypeDescriptor['kind'], NumericArrayClass>> = {
    smallint: Int16Array,
    integer: Int32Array,
    bigint: BigInt64Array,
    real: Float32Array,
    double: Float64Array,
  };
  return classes[underlying(type).kind];
}

/** The constructor of a plain value of the type. */
export function plainClassOf(type: TypeDescriptor): unknown {
  const { kind } = underlying(type);
  if (kind === 'bigint') return BigInt;
  if (typedArrayFor(type)) return Number;
  const classes: Partial<Record<typeof kind, unknown>> = {
    boolean: Boolean,
    binary: Uint8Array,
    associative: Map,
    row: Object,
    structured: Object,
  };
  return classes[kind] ?? String;
}
