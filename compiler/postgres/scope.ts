import type { Column, CommonTable, Expression, Program } from '../ir/index.js';
import type { Term } from './term.js';

/** What all parts of one statement share. */
export interface SqlStatement {
  readonly program: Program;
  /** It is a definition, which can have no parameters and reports no warnings. */
  readonly inline: boolean;
  /** Each gives the text to bind, or null. */
  readonly parameters: Expression[];
  /** The numbers of the parameters, by what they were made from and then by their encoding. */
  readonly numbers: Map<object, Map<string, number>>;
  /** How many FROM items have a name. */
  sources: number;
  locks: boolean;
}

/** Where the writer stands. Scopes are copied with changes, and only `columns` is changed in place. */
export interface Scope {
  readonly statement: SqlStatement;
  /** Any other column belongs to generated code. */
  readonly columns: Map<Column, Term>;
  readonly tables: ReadonlyMap<CommonTable, string>;
  /** The tests that generated code can make, and that hold wherever this place is reached. */
  readonly guards: readonly Expression[];
  /** Whether this place is reached whatever the rows are, for each row that is selected, or in a branch that rows choose. */
  readonly reach: 'always' | 'row' | 'branch';
}

/** For a subquery, whose columns are its own. */
export const nested = (scope: Scope): Scope => ({ ...scope, columns: new Map(scope.columns) });

export const forEachRow = (scope: Scope): Scope => (scope.reach === 'always' ? { ...scope, reach: 'row' } : scope);
