import type { ObjectName } from '../ir/index.js';
import type * as Ast from '../syntax/ast/index.js';
import type { SourceFile } from '../syntax/source.js';
import type { Settings } from '../values/site.js';

/** Objects in different namespaces may share a name. `table` also holds views and aliases. */
export type Namespace =
  | 'type'
  | 'table'
  | 'index'
  | 'sequence'
  | 'variable'
  | 'condition'
  | 'procedure'
  | 'function'
  | 'specific'
  | 'trigger'
  | 'module';

/** A statement that makes an object. An `Invalid` one makes an object of which only the name is known. */
export type Creation =
  | Exclude<Ast.Definition, Ast.CreateSchema | Ast.AlterSequence | Ast.AlterModule | Ast.AlterTable | Ast.Drop>
  | Ast.ModuleMember;

/** Where a top-level statement stands, and the registers in force there. */
export interface Place {
  readonly file: SourceFile;
  /** Counts statements through all files, in natural file-name order. */
  readonly order: number;
  readonly schema: string;
  readonly path: readonly string[];
  /** Set for a stored definition, which another program may have made. */
  readonly settings?: Settings | undefined;
}

export interface Placed<Node> {
  readonly node: Node;
  readonly place: Place;
}

/** One version of an object. It holds the statement: the checker works out its meaning on first use. */
export interface Entry extends Placed<Creation> {
  readonly namespace: Namespace;
  readonly name: ObjectName;
  /** Tells overloads apart. Empty for anything but a routine. */
  readonly signature: string;
  /** The keys of its name and of its specific or system name. */
  readonly keys: readonly string[];
  /** Made by a statement in a body, such as DECLARE GLOBAL TEMPORARY TABLE. */
  readonly nested: boolean;
  /** What happens when it meets another definition of the same object. */
  readonly onClash: 'replace' | 'fail' | 'yield';
  readonly alterations: Placed<Ast.AlterTable>[];
  /** False for the private members of a module. */
  published: boolean;
  /** The order of the statement that dropped or replaced it. */
  endedAt?: number;
  /** The version that references to this one lead to once it has ended. */
  successor?: Entry;
  /** The published prototype that this routine gives a body. */
  prototype?: Entry;
  /** The earlier definition that it clashes with. */
  duplicates?: Entry;
}

/** From where names are looked up. */
export interface Viewpoint {
  readonly file: SourceFile;
  readonly at: number;
  /** What is being checked lasts until here, so it sees the replacements and alterations before this. */
  readonly until: number;
  /** A body runs later than it is created, so it may name what its own file creates further down. */
  readonly deferred: boolean;
  /** A dynamic statement sees what exists, and not what some body would create if it ran. */
  readonly isRunning?: boolean;
}

/** The view of a statement that runs once, where it stands. */
export const viewFrom = ({ file, order }: Place): Viewpoint => ({ file, at: order, until: order, deferred: false });

/** The view of a definition at the moment `now`, or else at the end. One that does not last keeps what it knew. */
export function viewOf({ node, place, endedAt, nested }: Entry, now?: number): Viewpoint {
  // A table copies what it is made from, and is not affected when that changes.
  if (node.kind === 'createTable' || node.kind === 'rename') return { ...viewFrom(place), deferred: nested };
  const deferred = nested || node.kind === 'createRoutine' || node.kind === 'createTrigger';
  const end = endedAt === undefined ? Number.POSITIVE_INFINITY : place.order + 1;
  return { file: place.file, at: place.order, until: now !== undefined && now > place.order ? now : end, deferred };
}

/** Where an object lives: a schema, or a module in one. */
export type Home = Pick<ObjectName, 'schema' | 'module'>;

export const keyOf = (namespace: Namespace, { schema, module }: Home, name: string): string =>
  `${namespace}\0${schema}\0${module?.name ?? ''}\0${name}`;

export const nameIn = (key: string): string => key.split('\0').slice(3).join('\0');

export const isLive = (entry: Entry): boolean => entry.endedAt === undefined;
