import { type ColumnMetadata, describeColumn } from './columns.js';
import { type Attribute, byAttribute } from './descriptors.js';
import { notOnARow, outOfSequence } from './faults.js';
import { type Cell, Getters } from './getters.js';
import { type Origin, objectOf } from './objects.js';
import { itemAt, type Position } from './positions.js';

type PlainRow = Readonly<Record<string, unknown>>;

/** Rows to step through, with `next` and the getters or with `for…of`. Both move the same cursor forward. */
export class ResultSet<Row = Record<string, unknown>> extends Getters implements Iterable<Row> {
  protected readonly origin: Origin;
  readonly #columns: readonly Attribute[];
  #rows: Iterator<PlainRow, unknown> | undefined;
  #row: PlainRow | undefined;
  #count = 0;

  constructor(columns: readonly Attribute[], rows: Iterable<PlainRow>, origin: Origin) {
    super();
    this.origin = origin;
    this.#columns = columns;
    this.#rows = rows[Symbol.iterator]();
  }

  /** Moves to the next row, and tells whether there is one. */
  next(): boolean {
    const step = this.#checkOpen().next();
    this.#row = step.done ? undefined : step.value;
    this.#count++;
    return !step.done;
  }

  /** The number of the current row, from 1. It is 0 if there is none. */
  getRow(): number {
    this.#checkOpen();
    return this.#row ? this.#count : 0;
  }

  findColumn(name: string): number {
    return this.#columns.indexOf(itemAt(this.#columns, name, 'column')) + 1;
  }

  getMetaData(): ColumnMetadata[] {
    return this.#columns.map(({ name, type }) => describeColumn(name, type));
  }

  close(): void {
    this.#rows = undefined;
    this.#row = undefined;
  }

  isClosed(): boolean {
    return this.#rows === undefined;
  }

  *[Symbol.iterator](): Generator<Row, void> {
    while (this.next()) yield byAttribute(this.#columns, (_, at) => objectOf(this.cellAt(at + 1), this.origin)) as Row;
  }

  protected cellAt(position: Position): Cell {
    this.#checkOpen();
    const row = this.#row ?? notOnARow(this.#count === 0 ? 'Call next() to reach the first row' : 'No row is left');
    const { name, key, type } = itemAt(this.#columns, position, 'column');
    return { value: row[key], type, place: `the column ${name}` };
  }

  #checkOpen(): Iterator<PlainRow, unknown> {
    return this.#rows ?? outOfSequence('The result set is closed');
  }
}
