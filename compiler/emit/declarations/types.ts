// The TypeScript types of SQL values. An argument may take more forms than a result does.
import type { Field, Program, SqlType } from '../../ir/index.js';
import { isNumeric, sourceOf } from '../../ir/types.js';
import { publicKeys, typeNames } from '../public-names.js';

export type Direction = 'input' | 'output';

const NUMBER_ARRAYS = ['Int8', 'Uint8', 'Int16', 'Uint16', 'Int32', 'Uint32', 'Float32', 'Float64'].map(
  (element) => `${element}Array`,
);
const BIGINT_ARRAYS = ['BigInt64Array', 'BigUint64Array'];

/** Declared in each file that uses them, so that the file needs no other package's types. */
export const SUPPORT_TYPES = {
  BigintArray: BIGINT_ARRAYS.join(' | '),
  DecimalInput: 'string | number | bigint | { readonly d: readonly number[]; readonly e: number; readonly s: number }',
  NumberArray: NUMBER_ARRAYS.join(' | '),
  Session: "import('sqlpl/database').Session",
  SqlWarning: '{ sqlstate: string; sqlcode: number; message: string }',
};

const GLOBAL_TYPES = ['Map', 'Promise', 'ReadonlyMap', 'Record', ...NUMBER_ARRAYS, ...BIGINT_ARRAYS];

/** Spells the types of one declaration file. */
export class TypeSpeller {
  readonly names: ReadonlyMap<SqlType, string>;
  readonly usedSupport = new Set<string>();

  constructor(program: Program) {
    this.names = typeNames(program, ['Input', ...GLOBAL_TYPES, ...Object.keys(SUPPORT_TYPES)]);
  }

  support(name: keyof typeof SUPPORT_TYPES): string {
    this.usedSupport.add(name);
    return name;
  }

  nullable(type: SqlType, direction: Direction): string {
    return `${this.reference(type, direction)} | null`;
  }

  /** The type's name if it has one, and otherwise its definition. */
  reference(type: SqlType, direction: Direction): string {
    const name = this.names.get(type);
    if (name === undefined) return this.definition(type, direction);
    return direction === 'input' ? `${name}.Input` : name;
  }

  definition(type: SqlType, direction: Direction): string {
    const input = direction === 'input';
    switch (type.kind) {
      case 'smallint':
      case 'integer':
      case 'real':
      case 'double':
        return 'number';
      case 'bigint':
        return input ? 'bigint | number' : 'bigint';
      case 'decimal':
      case 'decfloat':
        return input ? this.support('DecimalInput') : 'string';
      case 'string':
      case 'date':
      case 'time':
      case 'timestamp':
        return 'string';
      case 'binary':
        return 'Uint8Array';
      case 'boolean':
        return 'boolean';
      case 'distinct':
        return this.definition(type.source, direction);
      case 'array': {
        const list = `(${this.nullable(type.element, direction)})[]`;
        return input ? [`readonly ${list}`, ...this.#typedArraysOf(type.element)].join(' | ') : list;
      }
      case 'associative': {
        const entry = `${this.reference(type.key, direction)}, ${this.nullable(type.element, direction)}`;
        return input ? `ReadonlyMap<${entry}>` : `Map<${entry}>`;
      }
      case 'row':
        return this.row(type.fields, direction);
      case 'cursor':
        return input ? 'never' : `${type.row ? this.reference(type.row, direction) : 'Record<string, unknown>'}[]`;
      case 'locator':
      case 'xml':
      case 'statement':
      case 'untyped':
      case 'unknown':
        return 'never';
    }
  }

  row(fields: readonly (Field & { readonly nullable?: boolean })[], direction: Direction): string {
    const keys = publicKeys(fields);
    const members = fields.map(({ type, nullable = true }, index) => {
      return `${keys[index]}: ${nullable ? this.nullable(type, direction) : this.reference(type, direction)}`;
    });
    return `{ ${members.join('; ')} }`;
  }

  #typedArraysOf(element: SqlType): string[] {
    const source = sourceOf(element);
    if (!isNumeric(source)) return [];
    const takesBigint = source.kind === 'bigint' || source.kind === 'decimal' || source.kind === 'decfloat';
    return [this.support('NumberArray'), ...(takesBigint ? [this.support('BigintArray')] : [])];
  }
}
