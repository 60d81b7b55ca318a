// The built-in types as `createArrayOf` names them.
import type { ScalarType, StringForm } from '../types.js';
import { toBigDecimal, toTimestamp } from './conversions.js';
import { UNBOUNDED } from './descriptors.js';

const MAX_DIGITS = 63;

const TYPE_NAME = /^([A-Z]+(?: [A-Z]+)*?) ?(?:\( ?(\d+) ?(?:, ?(\d+) ?)?\))?( FOR BIT DATA)?$/;

const SYNONYMS: Readonly<Record<string, string>> = {
  INT: 'INTEGER',
  DEC: 'DECIMAL',
  FLOAT: 'DOUBLE',
  'DOUBLE PRECISION': 'DOUBLE',
  CHARACTER: 'CHAR',
  'CHARACTER VARYING': 'VARCHAR',
  NCHAR: 'GRAPHIC',
  NVARCHAR: 'VARGRAPHIC',
  NCLOB: 'DBCLOB',
};

const WITHOUT_SIZE = ['smallint', 'integer', 'bigint', 'real', 'double', 'date', 'time', 'boolean'] as const;

const FORMS: Readonly<Record<string, StringForm>> = {
  CHAR: 'fixed',
  GRAPHIC: 'fixed',
  BINARY: 'fixed',
  VARCHAR: 'varying',
  VARGRAPHIC: 'varying',
  VARBINARY: 'varying',
  CLOB: 'large',
  DBCLOB: 'large',
  BLOB: 'large',
};

/** An element that cannot be measured is left for the array's own check, which names its place. */
function largest(elements: readonly unknown[], measure: (element: unknown) => number, least: number): number {
  return elements.reduce<number>((most, element) => {
    try {
      return element === null ? most : Math.max(most, measure(element));
    } catch {
      return most;
    }
  }, least);
}

const fractionLength = (text: string): number => /\.(\d+)$/.exec(text)?.[1]?.length ?? 0;

function stringType(name: string, form: StringForm, length: number, forBitData: boolean): ScalarType {
  if (forBitData || /BINARY|BLOB/.test(name)) return { kind: 'binary', form, length, forBitData };
  return { kind: 'string', form, length, units: 'codeunits16', graphic: /GRAPHIC|DBCLOB/.test(name) };
}

/** A size that the name leaves out is one that holds all the elements. Undefined if the name is no built-in type. */
export function builtinTypeFor(typeName: string, elements: readonly unknown[]): ScalarType | undefined {
  const [, word = '', digits, scale = 0, bitData] =
    TYPE_NAME.exec(typeName.trim().replace(/\s+/g, ' ').toUpperCase()) ?? [];
  const name = SYNONYMS[word] ?? word;
  const size = digits === undefined ? undefined : Number(digits);
  const form = FORMS[name];
  if (form) {
    const fitting = form === 'fixed' ? largest(elements, (element) => Object(element).length ?? 0, 1) : UNBOUNDED;
    return stringType(name, form, size ?? fitting, bitData !== undefined);
  }
  switch (name) {
    case 'DECIMAL':
    case 'NUMERIC': {
      const places = size ? Number(scale) : largest(elements, (element) => fractionLength(toBigDecimal(element)), 0);
      const precision = Math.min(size || MAX_DIGITS, MAX_DIGITS);
      return {
        kind: 'decimal',
        precision,
        scale: Math.min(places, precision),
        ...(name === 'NUMERIC' && { zoned: true }),
      };
    }
    case 'DECFLOAT':
      return { kind: 'decfloat', precision: size === 16 ? 16 : 34 };
    case 'TIMESTAMP': {
      const precision = size ?? largest(elements, (element) => fractionLength(toTimestamp(element)), 6);
      return { kind: 'timestamp', precision: Math.min(precision, 12) };
    }
    default: {
      const kind = WITHOUT_SIZE.find((each) => each === name.toLowerCase());
      return kind && { kind };
    }
  }
}
