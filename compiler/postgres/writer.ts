import type { Column, Expression, Program, Query } from '../ir/index.js';
import { writeCondition } from './conditions.js';
import { writeExpression } from './expressions.js';
import { bound } from './parameters.js';
import { writeQuery } from './relations.js';
import { nested, type Scope } from './scope.js';
import { columnOf } from './term.js';

/** The source of every column that the caller names. */
const TARGET = 0;

/**
 * Writes the parts of one PostgreSQL statement. A method that meets something with no exact SQL form throws, and the
 * writer is then of no more use: call it inside `translated`. Its own table names are `t1`, `t2` and so on.
 */
export class SqlWriter {
  readonly #scope: Scope;

  /** With `inline` it writes for a definition, which has constants only. */
  constructor(program: Program, { inline = false } = {}) {
    const statement = { program, inline, parameters: [], numbers: new Map(), sources: 0, locks: false };
    this.#scope = { statement, columns: new Map(), tables: new Map(), guards: [], reach: 'always' };
  }

  /** Each gives the text to bind, or null. They may hold queries that are still to be placed. */
  get parameters(): readonly Expression[] {
    return this.#scope.statement.parameters;
  }

  /** Whether a query locks the rows that it reads. */
  get locks(): boolean {
    return this.#scope.statement.locks;
  }

  /** A column that is not bound is taken to belong to generated code, and becomes a parameter. */
  bindColumn(column: Column, text: string): void {
    this.#scope.columns.set(column, columnOf(TARGET, text));
  }

  expression(node: Expression): string {
    return writeExpression(node, this.#scope).text;
  }

  /** For WHERE and ON, where unknown counts as false. A CHECK needs `expression`. */
  condition(node: Expression): string {
    return writeCondition(node, this.#scope).text;
  }

  query(query: Pick<Query, 'relation' | 'columns'>): string {
    return writeQuery(query, nested(this.#scope)).query.text;
  }

  /** A parameter of the PostgreSQL type `type`, for an expression that already gives its text. */
  text(node: Expression, type: string): string {
    return bound(node, type, (text) => text, this.#scope).text;
  }
}
