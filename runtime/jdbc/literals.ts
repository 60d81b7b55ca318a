import { toBytes, toHex } from './conversions.js';
import { type TypeDescriptor, underlying } from './descriptors.js';
import { notAvailable } from './faults.js';

const quoted = (text: string, quote: string): string => quote + text.replaceAll(quote, quote + quote) + quote;

const sqlName = (name: string): string =>
  name
    .split('.')
    .map((part) => (/^[A-Z][A-Z0-9_]*$/.test(part) ? part : quoted(part, '"')))
    .join('.');

/** SQL that gives a plain value when it is assigned to its type. */
export function literalOf(value: unknown, declared: TypeDescriptor): string {
  if (value === null) return 'NULL';
  const type = underlying(declared);
  switch (type.kind) {
    case 'string':
    case 'date':
    case 'time':
    case 'timestamp':
      return quoted(String(value), "'");
    case 'binary':
      return `${type.forBitData ? 'X' : 'BX'}'${toHex(toBytes(value))}'`;
    case 'decfloat':
      // With an exponent, a constant would be a DOUBLE.
      return /^-?[\d.]+$/.test(String(value)) ? String(value) : `DECFLOAT('${value}')`;
    case 'array':
      return `ARRAY[${Array.from(Object(value), (element) => literalOf(element, type.element)).join(',')}]`;
    case 'row':
    case 'structured': {
      const fields = type.attributes.map((attribute) => literalOf(Object(value)[attribute.key], attribute.type));
      return `${type.kind === 'structured' && type.name ? sqlName(type.name) : ''}(${fields.join(',')})`;
    }
    case 'associative':
    case 'cursor':
      return notAvailable(`SQL has no constant for a value of ${type.name}`);
    default:
      return String(value).toUpperCase();
  }
}
