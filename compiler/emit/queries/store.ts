import { newColumn, readColumn } from '../../ir/build.js';
import type { Column, Expression } from '../../ir/index.js';
import { emitExpression, emitValue } from '../expressions/index.js';
import { bindColumn, computed, type Value } from '../expressions/value.js';
import { type Frame, inBlock } from '../frame.js';
import { indexed, type Js, NULL, primary } from '../js.js';
import type { Extent } from './extent.js';

/** Declares a variable, and returns its name. */
export function declare(hint: string, initial: string, frame: Frame): string {
  const name = frame.names.fresh(hint);
  frame.code.line(`let ${name} = ${initial};`);
  return name;
}

export const valuesOf = (columns: readonly Column[], row: Frame): Value[] =>
  columns.map((column) => emitExpression({ ...readColumn(column), nullable: true }, row));

/** A column that holds the expression's value in the current row, so that it can be stored. */
export function asColumn(node: Expression, row: Frame, hint = 'key'): Column {
  if (node.kind === 'column') return node.column;
  const column = newColumn(hint, node);
  bindColumn(column, emitValue(node, row), row);
  return column;
}

/** A loop over the numbers below `count`, and the frame of its body. */
export function countingLoop(count: string, frame: Frame, hint = 'at'): [index: Js, body: Frame] {
  const index = frame.names.fresh(hint);
  return [primary(index), inBlock(frame, `for (let ${index} = 0; ${index} < ${count}; ${index}++)`)];
}

/** Rows held as one list for each column, so that no row is an object. */
export class Store {
  /** The variable that counts the rows. */
  readonly count: string;
  readonly #lists = new Map<Column, string>();
  readonly #isUnbounded: boolean;

  /** Declares the lists in `frame`. */
  constructor(columns: Iterable<Column>, frame: Frame, { isUnbounded = false, count }: Extent = {}) {
    this.#isUnbounded = isUnbounded;
    for (const column of new Set(columns)) {
      const name = frame.names.fresh(`${column.spelling || 'value'} list`);
      this.#lists.set(column, name);
      frame.code.line(`const ${name} = ${count ? `new Array(${count.text})` : '[]'};`);
    }
    this.count = declare('row count', '0', frame);
  }

  get columns(): Column[] {
    return [...this.#lists.keys()];
  }

  listOf(column: Column): Js {
    const name = this.#lists.get(column);
    if (name === undefined) throw new Error(`the column ${column.name} is not stored`);
    return primary(name);
  }

  /** Writes a row past the end: by default, the current values of the columns. Missing values are null. */
  write(frame: Frame, values: readonly Js[] = valuesOf(this.columns, frame)): void {
    this.columns.forEach((column, position) => {
      frame.code.line(`${this.listOf(column).text}[${this.count}] = ${(values[position] ?? NULL).text};`);
    });
  }

  /** Counts the row that was written. */
  keep({ code, module }: Frame): void {
    code.line(this.#isUnbounded ? `${module.runtime('checkRowCount')}(++${this.count});` : `${this.count}++;`);
  }

  add(frame: Frame, values?: readonly Js[]): void {
    this.write(frame, values);
    this.keep(frame);
  }

  /** Makes `column` read as what the row at `index` holds for `stored`. */
  bind(column: Column, index: Js, frame: Frame, stored = column): void {
    bindColumn(column, computed(indexed(this.listOf(stored), index), { nullable: true }), frame);
  }

  restore(columns: readonly Column[], index: Js, frame: Frame): Frame {
    for (const column of new Set(columns)) this.bind(column, index, frame);
    return frame;
  }

  /** Opens a loop over the rows. */
  scan(frame: Frame, columns: readonly Column[] = this.columns): Frame {
    return this.restore(columns, ...countingLoop(this.count, frame));
  }
}
