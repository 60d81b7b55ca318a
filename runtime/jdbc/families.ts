// Which types a reader or a writer serves. `readInt` and `writeInt` both go by `number`.
import { type TypeDescriptor, underlying } from './descriptors.js';
import { typeMismatch } from './faults.js';
import { typeNameOf } from './type-names.js';

const FAMILIES = {
  number: ['smallint', 'integer', 'bigint', 'decimal', 'real', 'double', 'decfloat'],
  boolean: ['boolean', 'smallint', 'integer', 'bigint', 'decimal'],
  /** All the types whose values are strings in JavaScript. */
  string: ['string', 'decimal', 'decfloat', 'date', 'time', 'timestamp'],
  characters: ['string'],
  bytes: ['binary'],
  date: ['date'],
  time: ['time'],
  timestamp: ['timestamp'],
  array: ['array'],
  row: ['row', 'structured'],
  reference: [],
} satisfies Record<string, TypeDescriptor['kind'][]>;

export type Family = keyof typeof FAMILIES;

export function isOf(family: Family, type: TypeDescriptor): boolean {
  const kinds: readonly string[] = FAMILIES[family];
  return kinds.includes(underlying(type).kind);
}

/** `place` reads like "the attribute X of APP.POINT". */
export const wrongMethod = (method: string, place: string, type: TypeDescriptor): never =>
  typeMismatch(`${method} does not suit ${place}, whose type is ${typeNameOf(type)}`);
