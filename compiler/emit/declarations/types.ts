// The TypeScript types of SQL values. An argument may take more forms than a result does.
import type { DistinctType, Field, Program, RowType, SqlType } from '../../ir/index.js';
import { isNumeric, qualifiedName, sourceOf } from '../../ir/types.js';
import { isMappable } from '../boundary/descriptors.js';
import { quote } from '../js.js';
import { publicKeys, typeNames } from '../public-names.js';

/** `mapped` is an output that has been through a type map, whose type is the parameter `CLASSES`. */
export type Direction = 'input' | 'output' | 'mapped';

export const CLASSES = 'MappedClasses';

const NUMBER_ARRAYS = ['Int8', 'Uint8', 'Int16', 'Uint16', 'Int32', 'Uint32', 'Float32', 'Float64'].map(
  (element) => `${element}Array`,
);
const BIGINT_ARRAYS = ['BigInt64Array', 'BigUint64Array'];

/** Declared in each file that uses them, so that the file needs no other package's types. */
export const SUPPORT_TYPES = {
  BigintArray: BIGINT_ARRAYS.join(' | '),
  ClassFor: `Classes extends Iterable<readonly [string, new () => infer Instance]> ? Instance | Plain
  : { [Key in keyof Classes & string as Key | Uppercase<Key>]: Classes[Key] } extends Record<Name, new () => infer Instance> ? Instance
  : Plain`,
  DecimalInput: 'string | number | bigint | { readonly d: readonly number[]; readonly e: number; readonly s: number }',
  NumberArray: NUMBER_ARRAYS.join(' | '),
  Session: "import('sqlpl/database').Session",
  SqlArrayOf: `{ toJdbc(): unknown[]; getDescriptor(): { kind: 'array'; '~holds'?(element: Element, input: never): void } }`,
  SqlDataInput: '{ writeSQL(output: never): void }',
  SqlWarning: '{ sqlstate: string; sqlcode: number; message: string }',
  TypeMapOf: "{ readonly '~classes'?: Classes; classFor(type: never): unknown }",
};

export const TYPE_PARAMETERS: Readonly<Record<string, string[]>> = {
  ClassFor: ['Classes', 'Name extends string', 'Plain'],
  SqlArrayOf: ['Element'],
  TypeMapOf: ['Classes'],
};

const GLOBAL_TYPES = [
  'Iterable',
  'Map',
  'Promise',
  'ReadonlyMap',
  'Record',
  'Uppercase',
  ...NUMBER_ARRAYS,
  ...BIGINT_ARRAYS,
];

/** Spells the types of one declaration file. */
export class TypeSpeller {
  readonly names: ReadonlyMap<SqlType, string>;
  /** Those of `names` that were referred to. */
  readonly used = new Map<SqlType, string>();
  readonly usedSupport = new Set<string>();

  constructor(program: Program) {
    this.names = typeNames(program, [
      'Input',
      'Mapped',
      'Externals',
      'SqlError',
      CLASSES,
      ...GLOBAL_TYPES,
      ...Object.keys(SUPPORT_TYPES),
    ]);
  }

  support(name: keyof typeof SUPPORT_TYPES): string {
    this.usedSupport.add(name);
    return name;
  }

  nullable(type: SqlType, direction: Direction): string {
    return `${this.reference(type, direction)} | null`;
  }

  /** What the function for an external routine may give. Unlike a caller, it can make a cursor. */
  supplied(type: SqlType): string {
    if (type.kind !== 'cursor') return this.nullable(type, 'input');
    return `Iterable<${type.row ? this.reference(type.row, 'input') : 'object'}> | null`;
  }

  /** The type's name if it has one, and otherwise its definition. */
  reference(type: SqlType, direction: Direction): string {
    const name = this.names.get(type);
    if (name === undefined) return this.definition(type, direction);
    this.used.set(type, name);
    if (direction === 'mapped' && isMappable(type)) return `${name}.Mapped<${CLASSES}>`;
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
        return this.#orInstance(this.definition(type.source, direction), type, direction);
      case 'array': {
        const element = this.reference(type.element, direction);
        if (!input) return `(${element} | null)[]`;
        const sqlArray = `${this.support('SqlArrayOf')}<${element}>`;
        return [`readonly (${element} | null)[]`, ...this.#typedArraysOf(type.element), sqlArray].join(' | ');
      }
      case 'associative': {
        const entry = `${this.reference(type.key, direction)}, ${this.nullable(type.element, direction)}`;
        return input ? `ReadonlyMap<${entry}>` : `Map<${entry}>`;
      }
      case 'row':
        return this.#orInstance(this.row(type.fields, direction), type, direction);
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

  #orInstance(plain: string, { name }: RowType | DistinctType, direction: Direction): string {
    if (direction === 'input') return `${plain} | ${this.support('SqlDataInput')}`;
    if (direction === 'output' || !name) return plain;
    return `${this.support('ClassFor')}<${CLASSES}, ${quote(qualifiedName(name))}, ${plain}>`;
  }

  #typedArraysOf(element: SqlType): string[] {
    const source = sourceOf(element);
    if (!isNumeric(source)) return [];
    const takesBigint = source.kind === 'bigint' || source.kind === 'decimal' || source.kind === 'decfloat';
    return [this.support('NumberArray'), ...(takesBigint ? [this.support('BigintArray')] : [])];
  }
}
