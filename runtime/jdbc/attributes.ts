import { type Attribute, attributesOf, type MappableDescriptor } from './descriptors.js';
import { type Family, isOf, wrongMethod } from './families.js';
import { noSuchPosition } from './faults.js';
import { typeNameOf } from './type-names.js';

export const placeOf = (attribute: Attribute, owner: MappableDescriptor): string =>
  `the ${owner.kind === 'distinct' ? 'value' : `attribute ${attribute.name}`} of ${typeNameOf(owner)}`;

/** The attribute that `method` is about to read or write. It must exist, and be of the `family` if one is given. */
export function attributeAt(position: number, owner: MappableDescriptor, method: string, family?: Family): Attribute {
  const attributes = attributesOf(owner);
  const attribute =
    attributes[position] ??
    noSuchPosition(
      `${method} is past the end of ${typeNameOf(owner)}, whose last attribute is ${attributes.at(-1)?.name}`,
    );
  return !family || isOf(family, attribute.type)
    ? attribute
    : wrongMethod(method, placeOf(attribute, owner), attribute.type);
}
