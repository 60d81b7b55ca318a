import type { Decimal } from 'decimal.js';
import type { Session } from '../session/session.js';
import { type ColumnMetadata, describeColumn, typeCodeOf } from './columns.js';
import { toDecimal } from './conversions.js';
import type { ArrayDescriptor, Attribute, TypeDescriptor } from './descriptors.js';
import { type NumericArray, plainClassOf, typedArrayFor } from './element-classes.js';
import { isOf } from './families.js';
import { outOfSequence, typeMismatch } from './faults.js';
import { acceptElements, checking, publishValue } from './held-values.js';
import { literalOf } from './literals.js';
import { type Origin, objectOf } from './objects.js';
import { mapParts } from './parts.js';
import { ResultSet } from './result-set.js';
import { RETRIEVE_ALL_DATA, type Slice, sliceFromIndex, sliceFromOffset } from './slices.js';
import { type TypeMap, type TypeMapSource, typeMapOf } from './type-map.js';
import { typeNameOf } from './type-names.js';

type Index = number | bigint;
export type Elements<Input> = readonly (Input | null)[] | (number extends Input ? NumericArray : never) | SqlArray;
type Selection = [first?: Index | TypeMapSource, count?: number, typeMap?: TypeMapSource];

export interface ArrayRow<Element> {
  readonly index: number;
  readonly value: Element | null;
}

const exactly = (value: unknown, type: TypeDescriptor): unknown =>
  value !== null && isOf('number', type) ? toDecimal(value) : mapParts(value, type, exactly);

/** A checked array that never changes, with the methods of `java.sql.Array` and of its best-known implementations. */
export class SqlArray<Element = unknown, Input = unknown> implements Iterable<Element | null> {
  readonly #type: ArrayDescriptor<Element, Input>;
  readonly #session: Session | undefined;
  readonly #typeMap: TypeMap | undefined;
  /** As generated code holds them. Undefined once the array is freed. */
  #elements: readonly unknown[] | undefined;

  /** A method that is given no type map uses `typeMap`, or else the session's. */
  constructor(
    descriptor: ArrayDescriptor<Element, Input>,
    elements: Elements<NoInfer<Input>>,
    session?: Session,
    typeMap?: TypeMapSource,
  ) {
    if (descriptor?.kind !== 'array')
      typeMismatch('An SqlArray needs the descriptor of an ordinary array, from types.js');
    this.#type = descriptor;
    this.#session = session;
    this.#typeMap = typeMap && typeMapOf(typeMap);
    this.#elements = checking('Argument elements', () => acceptElements(elements, descriptor));
  }

  /** All the elements, or up to `count` of them from `index` on. The first element has the index 1. */
  getArray(index?: Index, count?: number): (Element | null)[];
  getArray<Instance>(typeMap: TypeMapSource<Instance>): (Instance | Element | null)[];
  getArray<Instance>(index: Index, count: number, typeMap: TypeMapSource<Instance>): (Instance | Element | null)[];
  getArray(...selection: Selection): unknown[] {
    return [...this.#objects(...this.#select(selection))];
  }

  /** The same elements as rows of two columns, INDEX and VALUE. A slice keeps the indexes of the whole array. */
  getResultSet(index?: Index, count?: number): ResultSet<ArrayRow<Element>>;
  getResultSet<Instance>(typeMap: TypeMapSource<Instance>): ResultSet<ArrayRow<Instance | Element>>;
  getResultSet<Instance>(
    index: Index,
    count: number,
    typeMap: TypeMapSource<Instance>,
  ): ResultSet<ArrayRow<Instance | Element>>;
  getResultSet(...selection: Selection): ResultSet<ArrayRow<unknown>> {
    return this.#resultSet(...this.#select(selection));
  }

  /** The elements with each number in them as a `Decimal`. No type map applies. */
  getOracleArray(index: Index = 1, count?: number): (Exactly<Element> | null)[] {
    const rows = this.#rows(sliceFromIndex(index, count, this.length()));
    return Array.from(rows, ({ value }) => exactly(value, this.#type.element) as Exactly<Element> | null);
  }

  /** The plain array that a routine would return. */
  toJdbc(): Plain<Element>[] {
    return publishValue(this.#live(), this.#type) as Plain<Element>[];
  }

  /** A typed array if the elements are integers or floats and none is null. The first element has the offset 0. */
  createArray(offset: Index = 0, count = RETRIEVE_ALL_DATA): NumericArray | (Element | null)[] {
    const elements = [...this.createIterator(offset, count)];
    const TypedArray = typedArrayFor(this.#type.element);
    const areNumbers = elements.every((element) => typeof element !== 'object');
    return TypedArray && areNumbers ? new TypedArray(elements as never) : elements;
  }

  /** Converts each element only when it is reached. The first element has the offset 0. */
  createIterator(offset: Index = 0, count = RETRIEVE_ALL_DATA): IterableIterator<Element | null> {
    return this.#objects(sliceFromOffset(offset, count, this.length()), this.#origin());
  }

  createResultSet(offset: Index = 0, count = RETRIEVE_ALL_DATA): ResultSet<ArrayRow<Element>> {
    return this.#resultSet(sliceFromOffset(offset, count, this.length()), this.#origin());
  }

  [Symbol.iterator](): IterableIterator<Element | null> {
    return this.createIterator();
  }

  length(): number {
    return this.#live().length;
  }

  /** One of `Types`. */
  getBaseType(): number {
    return typeCodeOf(this.getDescriptor().element);
  }

  getBaseTypeName(): string {
    return typeNameOf(this.getDescriptor().element);
  }

  getBaseColumn(): ColumnMetadata {
    return describeColumn('VALUE', this.getDescriptor().element);
  }

  /** The constructor of the elements that `getArray()` gives. */
  getComponentClass(): unknown {
    const { element } = this.getDescriptor();
    return element.kind === 'array' ? SqlArray : (this.#origin().typeMap?.classFor(element) ?? plainClassOf(element));
  }

  getSQLTypeName(): string {
    return this.getDescriptor().name;
  }

  getDescriptor(): ArrayDescriptor<Element, Input> {
    this.#live();
    return this.#type;
  }

  getConnection(): Session | null {
    this.#live();
    return this.#session ?? null;
  }

  /** Whether `toJdbc`, `createArray` or the array itself gives an instance of a class. */
  isConvertibleTo(wanted: abstract new (...args: never) => unknown): boolean {
    this.#live();
    return wanted === Array || this instanceof wanted || this.createArray() instanceof wanted;
  }

  /** An array constructor of SQL: `ARRAY[1,2,NULL]`. */
  toString(): string {
    return literalOf(this.toJdbc(), this.#type);
  }

  getStringRepresentation(): string {
    return this.toString();
  }

  /** The elements are private, so `JSON.stringify` would otherwise write `{}`. */
  toJSON(): Plain<Element>[] {
    return this.toJdbc();
  }

  /** Lets go of the elements. Every other method fails from then on. */
  free(): void {
    this.#elements = undefined;
  }

  #live(): readonly unknown[] {
    return this.#elements ?? outOfSequence(`The array of type ${this.#type.name} has been freed`);
  }

  #origin(given?: TypeMapSource): Origin {
    return { session: this.#session, typeMap: given ? typeMapOf(given) : (this.#typeMap ?? this.#session?.typeMap) };
  }

  #select([first = 1, count, typeMap]: Selection): [Slice, Origin] {
    if (typeof first === 'object' && first !== null) return [{ start: 0, end: this.length() }, this.#origin(first)];
    return [sliceFromIndex(first, count, this.length()), this.#origin(typeMap)];
  }

  *#rows({ start, end }: Slice): Generator<{ index: number; value: unknown }, void> {
    for (let at = start; at < end; at++)
      yield { index: at + 1, value: publishValue(this.#live()[at], this.#type.element) };
  }

  *#objects(slice: Slice, origin: Origin): Generator<Element | null, void> {
    for (const { value } of this.#rows(slice))
      yield objectOf({ value, type: this.#type.element }, origin) as Element | null;
  }

  #resultSet<Row>(slice: Slice, origin: Origin): ResultSet<Row> {
    const columns: Attribute[] = [
      { name: 'INDEX', key: 'index', type: { kind: 'integer' } },
      { name: 'VALUE', key: 'value', type: this.#type.element },
    ];
    return new ResultSet(columns, this.#rows(slice), origin);
  }
}

/** An element as `toJdbc` gives it, where an inner array is plain too. */
type Plain<Element> = (Element extends SqlArray<infer Inner> ? Plain<Inner>[] : Element) | null;

/** A string may be the text of a DECIMAL. */
type Exactly<Element> = Element extends number | bigint
  ? Decimal
  : Element extends string
    ? Decimal | string
    : Element extends boolean | Uint8Array
      ? Element
      : unknown;
