import type { DataType, TypeDefinition } from './data-types.js';
import type { Expression } from './expressions.js';
import type { Identifier, Node, QualifiedName } from './names.js';
import type { Sqlstate } from './procedural.js';
import type { CreateRoutine, CreateTrigger, RoutineDesignator } from './routines.js';
import type { Invalid } from './statements.js';
import type { AlterTable, CreateAlias, CreateIndex, CreateTable, CreateView, Rename } from './tables.js';

export type Definition =
  | CreateSchema
  | CreateType
  | CreateVariable
  | CreateSequence
  | AlterSequence
  | CreateRoutine
  | CreateTrigger
  | CreateModule
  | AlterModule
  | CreateTable
  | AlterTable
  | CreateView
  | CreateAlias
  | CreateIndex
  | Rename
  | Drop;

export type ObjectKind =
  | 'schema'
  | 'type'
  | 'variable'
  | 'sequence'
  | 'procedure'
  | 'function'
  | 'routine'
  | 'trigger'
  | 'module'
  | 'condition'
  | 'table'
  | 'view'
  | 'alias'
  | 'index';

export interface CreateSchema extends Node<'createSchema'> {
  readonly name: Identifier;
}

export interface CreateType extends Node<'createType'> {
  readonly orReplace: boolean;
  readonly name: QualifiedName;
  readonly definition: TypeDefinition;
}

export interface CreateVariable extends Node<'createVariable'> {
  readonly orReplace: boolean;
  readonly name: QualifiedName;
  readonly type: DataType;
  /** The value after DEFAULT or CONSTANT. */
  readonly initial?: Expression;
  readonly constant: boolean;
}

/** Null is NO MINVALUE, NO MAXVALUE, or RESTART without a value. */
export interface SequenceOptions {
  readonly start?: bigint;
  readonly restart?: bigint | null;
  readonly increment?: bigint;
  readonly min?: bigint | null;
  readonly max?: bigint | null;
  readonly cycle?: boolean;
}

export interface CreateSequence extends Node<'createSequence'> {
  readonly orReplace: boolean;
  readonly name: QualifiedName;
  readonly type?: DataType;
  readonly options: SequenceOptions;
}

export interface AlterSequence extends Node<'alterSequence'> {
  readonly name: QualifiedName;
  readonly options: SequenceOptions;
}

export interface CreateModule extends Node<'createModule'> {
  readonly orReplace: boolean;
  readonly name: QualifiedName;
}

export interface CreateCondition extends Node<'createCondition'> {
  readonly name: QualifiedName;
  readonly sqlstate?: Sqlstate;
}

export type ModuleMember = CreateType | CreateVariable | CreateRoutine | CreateCondition | Invalid;

export interface AlterModule extends Node<'alterModule'> {
  readonly name: QualifiedName;
  readonly action: (Node<'add' | 'publish'> & { readonly member: ModuleMember }) | Drop | Node<'dropBody'>;
}

/** Dropping any other kind of object is a `NoEffect`. */
export interface Drop extends Node<'drop'>, RoutineDesignator {
  readonly objectKind: ObjectKind;
  readonly ifExists: boolean;
  readonly behaviour?: 'cascade' | 'restrict';
}
