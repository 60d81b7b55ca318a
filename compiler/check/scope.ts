// What a routine, and each block or FOR loop in it, declares. A scope is filled in as its declarations are checked.
import type { Column, Label, Parameter, Query, Routine, SqlType, Table, Variable } from '../ir/index.js';
import type * as Ast from '../syntax/ast/index.js';
import type { Mark } from './changes/positions.js';
import type { LabelUses } from './observations.js';

interface LocalVariable {
  readonly kind: 'variable';
  readonly variable: Variable;
  readonly role: 'local' | 'parameter' | 'transition';
  readonly readOnly?: boolean;
  /** A transition variable is this field of the old or the new row. */
  readonly field?: Ast.Identifier;
}

/**
 * What a name in an expression can mean. `status` is a declared SQLSTATE or SQLCODE, and `column` belongs to a
 * FOR loop, which has to keep it in the variable `copy` if its body assigns it.
 */
export type LocalValue =
  | LocalVariable
  | { readonly kind: 'status'; readonly variable: Variable; readonly item: 'sqlstate' | 'sqlcode' }
  | { readonly kind: 'column'; readonly column: Column; copy?: Variable };

export interface Condition {
  readonly id: string;
  readonly sqlstate: string | undefined;
}

export interface LocalCursor {
  readonly variable: Variable;
  readonly origin: 'declared' | 'prepared' | 'allocated' | 'for';
  readonly scrollable: boolean;
  readonly query?: Query | undefined;
  readonly withHold?: boolean;
  /** Set by the first WHERE CURRENT OF that names it. */
  marks?: readonly Mark[];
}

/** The body that a scope belongs to. */
interface Owner {
  /** Absent for a trigger. */
  readonly routine: Routine | undefined;
  readonly dataAccess: Ast.RoutineTraits['dataAccess'];
  readonly trigger?: {
    /** Absent if its columns are unknown. */
    readonly table: Table | undefined;
    /** OLD TABLE and NEW TABLE, as arrays of rows. */
    readonly tables: ReadonlyMap<string, Parameter>;
    readonly event: Variable;
  };
  /** The cursors of ALLOCATE, which no block declares. */
  readonly allocated: Map<string, LocalCursor>;
  /** The declared cursors that may be result sets by default. */
  readonly returnable: Set<Variable>;
  /** The registers that it has set so far. */
  readonly setRegisters: Set<string>;
  /** The statement names that no block declares. */
  readonly undeclaredStatements: Map<string, Variable>;
  /** The names that its GOTO statements give. */
  readonly gotoTargets: Set<string>;
  /** Shared with its local procedures. */
  readonly labels: LabelUses;
  /** The parameters of the cursor that a variable was last given. */
  readonly cursorParameters: Map<Variable, readonly Variable[]>;
}

/** A label that a jump can name. */
export interface Destination {
  readonly label: Label;
  readonly kind: 'loop' | 'block';
}

export interface StatementList {
  readonly nodes: readonly Ast.Statement[];
  readonly own: ReadonlyMap<string, Label>;
  /** Also the labels in its branches and loops. They are gathered when first needed. */
  reachable?: ReadonlyMap<string, Label>;
  /** Those further in that a GOTO enters. */
  readonly entered: Set<Label>;
}

/** The labels within reach, innermost first. */
export interface Labels {
  readonly outer: Labels | undefined;
  /** GOTO cannot reach the labels beyond this. */
  readonly startsHandler?: boolean;
  /** The labelled statement that is being checked, for LEAVE and ITERATE. */
  readonly enclosing?: Destination;
  /** The list of statements that is being checked, for GOTO. */
  readonly list?: StatementList;
}

export interface Scope {
  readonly outer: Scope | undefined;
  readonly owner: Owner;
  /** The label, routine name, FOR name or correlation name that qualifies what is declared here. */
  readonly qualifiers: readonly string[];
  readonly values: Map<string, LocalValue>;
  readonly conditions: Map<string, Condition>;
  readonly cursors: Map<string, LocalCursor>;
  readonly statements: Map<string, Variable>;
  /** What the handlers of a block take, while its body is checked. */
  readonly handled?: readonly Ast.HandlerCondition[];
  readonly types: Map<string, SqlType>;
  readonly routines: Map<string, Routine[]>;
  /** Names that a faulty declaration may have declared. */
  readonly doubtful: Set<string>;
  /** It has more values than are known: it is the row of a missing table, or a block with an INCLUDE. */
  readonly open: boolean;
  /** It or an enclosing block has an INCLUDE, whose text may also declare conditions and labels. */
  readonly seesInclude: boolean;
  readonly labels: Labels | undefined;
  readonly inHandler: boolean;
  readonly inAtomic: boolean;
}

const emptyScope = (owner: Owner, outer: Scope | undefined, qualifiers: readonly string[]): Scope => ({
  outer,
  owner,
  qualifiers,
  values: new Map(),
  conditions: new Map(),
  cursors: new Map(),
  statements: new Map(),
  types: new Map(),
  routines: new Map(),
  doubtful: new Set(),
  open: false,
  seesInclude: false,
  labels: undefined,
  inHandler: false,
  inAtomic: false,
});

export const outermostScope = (
  facts: Pick<Owner, 'routine' | 'dataAccess' | 'trigger'>,
  qualifiers: readonly string[] = [],
  outer?: Scope,
): Scope =>
  emptyScope(
    {
      ...facts,
      allocated: new Map(),
      returnable: new Set(),
      setRegisters: new Set(),
      undeclaredStatements: new Map(),
      gotoTargets: new Set(),
      labels: outer?.owner.labels ?? { declared: [], named: new Set() },
      cursorParameters: new Map(),
    },
    outer,
    qualifiers,
  );

/** A statement of a script or of dynamic SQL is checked as a routine with no name. */
export const isStep = (scope: Scope | undefined): boolean => scope?.owner.routine?.name === '';

/** For SQL that is in no routine. */
export const valueScope = (): Scope => outermostScope({ routine: undefined, dataAccess: undefined });

export const innerScope = (outer: Scope, qualifiers: readonly string[]): Scope => ({
  ...emptyScope(outer.owner, outer, qualifiers),
  seesInclude: outer.seesInclude,
  labels: outer.labels,
  inHandler: outer.inHandler,
  inAtomic: outer.inAtomic,
});

/** `outer` is the scope that declares a local procedure. */
export function routineScope(routine: Routine, dataAccess?: Owner['dataAccess'], outer?: Scope): Scope {
  const scope = outermostScope({ routine, dataAccess }, [routine.name], outer);
  for (const variable of routine.parameters) {
    scope.values.set(variable.name, { kind: 'variable', variable, role: 'parameter' });
  }
  return scope;
}

/** The columns of one row, for the CHECK constraints, generated columns and indexes of a table. */
export function tableScope({ name, columns }: Table): Scope {
  const scope = outermostScope({ routine: undefined, dataAccess: undefined }, [name]);
  for (const column of columns) {
    for (const each of [column.systemName ?? column.name, column.name])
      scope.values.set(each, { kind: 'column', column });
  }
  return scope;
}

/** The first thing that `pick` finds, from the innermost scope outwards. */
export function lookUp<Found>(scope: Scope | undefined, pick: (scope: Scope) => Found | undefined): Found | undefined {
  for (let current = scope; current; current = current.outer) {
    const found = pick(current);
    if (found !== undefined) return found;
  }
  return undefined;
}

/** Looks up `name` or `qualifier.name` in one kind of declaration. */
export function findDeclared<Found>(
  scope: Scope | undefined,
  parts: readonly Ast.Identifier[],
  table: (scope: Scope) => ReadonlyMap<string, Found>,
): Found | undefined {
  const [first, second] = parts;
  if (!first || parts.length > 2) return undefined;
  if (!second) return lookUp(scope, (each) => table(each).get(first.name));
  scope?.owner.labels.named.add(first.name);
  return lookUp(scope, (each) => (each.qualifiers.includes(first.name) ? table(each).get(second.name) : undefined));
}

/** Every name of one kind that is in scope, for suggestions. */
export function declaredNames(scope: Scope | undefined, table: (scope: Scope) => Map<string, unknown>): string[] {
  return scope ? [...table(scope).keys(), ...declaredNames(scope.outer, table)] : [];
}

/** Whether a declaration with a syntax error may have declared the name, so that its use deserves no further error. */
export const isDoubtful = (scope: Scope | undefined, name: string): boolean =>
  lookUp(scope, ({ doubtful }) => doubtful.has(name) || undefined) ?? false;
