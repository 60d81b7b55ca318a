import { byAttribute, type TypeDescriptor } from './descriptors.js';

/** A copy of a plain array, Map or row whose parts have been through `convert`. Any other value stays as it is. */
export function mapParts(
  value: unknown,
  type: TypeDescriptor,
  convert: (part: unknown, type: TypeDescriptor) => unknown,
): unknown {
  if (value instanceof Map && type.kind === 'associative') {
    return new Map(Array.from(value, ([key, element]) => [key, convert(element, type.element)]));
  }
  if (Array.isArray(value)) {
    const partType = type.kind === 'array' ? type.element : type.kind === 'cursor' && type.row;
    return partType ? value.map((part) => convert(part, partType)) : value;
  }
  if (value === null || !('attributes' in type)) return value;
  return byAttribute(type.attributes, (attribute) => convert(Object(value)[attribute.key], attribute.type));
}
