import type { DataType } from './data-types.js';
import type { SequenceOptions } from './definitions.js';
import type { Expression } from './expressions.js';
import type { Identifier, Node, QualifiedName } from './names.js';
import type { Query, SelectItem, SortKey } from './queries.js';

/** Also DECLARE GLOBAL TEMPORARY TABLE. Storage clauses are read and dropped. */
export interface CreateTable extends Node<'createTable'> {
  readonly orReplace: boolean;
  /** ON REPLACE DELETE ROWS. */
  readonly deletesRows?: boolean | undefined;
  readonly ifNotExists: boolean;
  readonly name: QualifiedName;
  /** FOR SYSTEM NAME. */
  readonly systemName?: Identifier;
  /** A column's own constraints follow it here, as constraints of the table. */
  readonly elements: readonly TableElement[];
  readonly as?: Selection;
  readonly temporary?: TemporaryTable;
}

/** What follows AS in CREATE TABLE. */
export interface Selection {
  readonly columns?: readonly ListedColumn[];
  readonly query: Query;
  readonly withData: boolean;
  /** Set if a copy option asks for attributes of the one table that the query selects from. */
  readonly model?: LikeTable & { readonly items: readonly SelectItem[] };
}

export interface ListedColumn extends Identifier {
  /** FOR COLUMN. */
  readonly systemName?: Identifier | undefined;
}

export interface TemporaryTable {
  /** DECLARE, as opposed to CREATE. */
  readonly declared: boolean;
  readonly withReplace: boolean;
  readonly onCommit: 'delete' | 'preserve' | 'drop';
}

export type TableElement = ColumnDefinition | Constraint | LikeTable;

export interface LikeTable extends Node<'like'> {
  readonly table: QualifiedName;
  readonly copies: CopyOptions;
}

/** True for INCLUDING and false for EXCLUDING. */
export interface CopyOptions {
  /** `ofTypes` is USING TYPE DEFAULTS. */
  readonly defaults?: boolean | 'ofTypes';
  readonly identity?: boolean;
  readonly hidden?: boolean;
  readonly rowChangeTimestamp?: boolean;
}

export interface ColumnDefinition extends Node<'column'> {
  readonly name: Identifier;
  /** FOR COLUMN. */
  readonly systemName?: Identifier;
  /** Absent only for a column that takes the type of its generating expression. */
  readonly type?: DataType;
  readonly notNull: boolean;
  /** A `Default` node stands for WITH DEFAULT without a value: the default of the type. */
  readonly default?: Expression;
  readonly generated?: Generated;
  /** IMPLICITLY HIDDEN. */
  readonly hidden: boolean;
}

/** `system` is a value that only Db2 can give, such as ROW BEGIN or TRANSACTION START ID. */
export type Generated = { readonly always: boolean } & (
  | (Node<'identity'> & { readonly options: SequenceOptions })
  | (Node<'expression'> & { readonly value: Expression })
  | Node<'rowChangeTimestamp' | 'system'>
);

export type Constraint = { readonly name?: Identifier; readonly enforced: boolean } & (
  | (Node<'primaryKey' | 'unique'> & { readonly columns: readonly Identifier[] })
  | (Node<'check'> & { readonly condition: Expression })
  | ForeignKey
);

export type ReferentialAction = 'noAction' | 'restrict' | 'cascade' | 'setNull' | 'setDefault';

export interface ForeignKey extends Node<'foreignKey'> {
  readonly columns: readonly Identifier[];
  readonly parent: QualifiedName;
  readonly parentColumns?: readonly Identifier[];
  readonly onDelete: ReferentialAction;
  readonly onUpdate: ReferentialAction;
}

/** Alterations of storage give no action. */
export interface AlterTable extends Node<'alterTable'> {
  readonly name: QualifiedName;
  readonly actions: readonly TableAction[];
}

export type TableAction =
  | (Node<'add'> & { readonly element: ColumnDefinition | Constraint })
  | (Node<'dropColumn'> & { readonly column: Identifier })
  | (Node<'dropConstraint'> & { readonly name: Identifier })
  | (Node<'setEnforced'> & { readonly name: Identifier; readonly enforced: boolean })
  | Node<'dropPrimaryKey'>
  | (Node<'renameColumn'> & { readonly column: Identifier; readonly to: Identifier })
  | (Node<'alterColumn'> & { readonly column: Identifier; readonly change: ColumnChange });

/** `setDefault` and `setGenerated` without a value drop it. */
export type ColumnChange =
  | (Node<'setType'> & { readonly type: DataType })
  | (Node<'setNotNull'> & { readonly notNull: boolean })
  | (Node<'setDefault'> & { readonly value?: Expression })
  | (Node<'setGenerated'> & { readonly generated?: Generated })
  | (Node<'alterIdentity'> & { readonly always?: boolean; readonly options: SequenceOptions });

export interface CreateView extends Node<'createView'> {
  readonly orReplace: boolean;
  readonly name: QualifiedName;
  readonly systemName?: Identifier;
  readonly columns?: readonly ListedColumn[];
  readonly query: Query;
  /** The query may name the view itself. */
  readonly recursive?: boolean;
  readonly checkOption?: 'cascaded' | 'local';
}

/** CREATE ALIAS or SYNONYM. */
export interface CreateAlias extends Node<'createAlias'> {
  readonly orReplace: boolean;
  readonly name: QualifiedName;
  readonly public: boolean;
  readonly targetKind: 'table' | 'sequence' | 'module';
  readonly target: QualifiedName;
}

export interface CreateIndex extends Node<'createIndex'> {
  readonly name: QualifiedName;
  readonly table: QualifiedName;
  readonly unique: boolean;
  /** UNIQUE WHERE NOT NULL or EXCLUDE NULL KEYS: rows with a null key never clash. */
  readonly nullsDistinct: boolean;
  readonly keys: readonly SortKey[];
  readonly where?: Expression;
}

export interface Rename extends Node<'rename'> {
  readonly objectKind: 'table' | 'index';
  readonly name: QualifiedName;
  readonly to?: Identifier;
  readonly systemName?: Identifier;
}
