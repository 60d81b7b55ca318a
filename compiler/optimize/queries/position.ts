// What may be computed once, at a given place in a query.

import { freeColumns } from '../../ir/columns.js';
import { hazardsOf } from '../../ir/effects/hazards.js';
import type { ProgramEffects } from '../../ir/effects/index.js';
import { usesSessionItself } from '../../ir/effects/survey.js';
import type { Column, CommonTable, Expression, Program, Relation, Routine, Variable } from '../../ir/index.js';
import { usesTableItself } from '../../ir/tables.js';
import { someNode, type Visit } from '../../ir/walk.js';
import { isStable } from '../stability.js';

export interface Position {
  /** The columns that the outermost query defines. Any other is constant while it runs. */
  readonly varying: ReadonlySet<Column>;
  /** The routines that may answer the same question differently, or whose calls can be counted. */
  readonly unsteady: ReadonlySet<Routine>;
  /** The outermost query calls one of those, which may change a table or a global variable between two rows. */
  readonly callsUnsteady: boolean;
  /** A handler, the diagnostics or the caller may show the routine's warnings. */
  readonly showsWarnings: boolean;
  /** The common tables that are computed once. */
  readonly fixedTables: ReadonlySet<CommonTable>;
  /** The tables of enclosing recursions, whose scans give one row. */
  readonly workingTables: ReadonlySet<CommonTable>;
  /** The code here may run many times. */
  readonly repeated: boolean;
  /** What reads these rows may not want them all. */
  readonly mayStop?: true;
  /** Set where something is to last for a whole loop: the variables that the loop may assign. */
  readonly changing?: ReadonlySet<Variable>;
}

export const mayVary = (visit: Visit, unsteady: ReadonlySet<Routine>): boolean =>
  someNode(visit, {
    expression: (node) =>
      node.kind === 'invoke' ? unsteady.has(node.routine) : node.kind === 'apply' && node.operation.volatile === true,
    relation: (node) => node.kind === 'function' && unsteady.has(node.routine),
    statement: (node) => node.kind === 'call' && unsteady.has(node.routine),
  });

/** Whether an error or a warning could show for which rows something was computed. */
export function mayRaise(visit: Visit, { showsWarnings }: Position): boolean {
  const { fails, warns } = hazardsOf(visit);
  return fails || (warns && showsWarnings);
}

export function findUnsteadyRoutines(program: Program, effects: ProgramEffects): Set<Routine> {
  const unsteady = new Set<Routine>();
  let known: number;
  do {
    known = unsteady.size;
    for (const { routine, body } of program.routines) {
      const visit: Visit = (walk) => body.map((statement) => walk.statement(statement));
      if (!unsteady.has(routine) && (effects.of(routine).session || mayVary(visit, unsteady))) unsteady.add(routine);
    }
  } while (unsteady.size > known);
  return unsteady;
}

function scansChangingTable(visit: Visit, { fixedTables }: Position): boolean {
  const own = new Set<CommonTable>();
  return someNode(visit, {
    relation(node) {
      if (node.kind === 'with' || node.kind === 'recursion') own.add(node.table);
      return node.kind === 'common' && !own.has(node.table) && !fixedTables.has(node.table);
    },
  });
}

/** Whether something has the same value whenever the `given` columns do. */
function dependsOnlyOn(given: readonly Column[], visit: Visit, position: Position): boolean {
  const { varying, changing, unsteady } = position;
  const varies = (column: Column): boolean =>
    (changing !== undefined || varying.has(column)) && !given.includes(column);
  if ([...freeColumns(visit)].some(varies) || scansChangingTable(visit, position)) return false;
  return changing ? isStable(visit, changing) : !mayVary(visit, unsteady);
}

export const isInvariant = (node: Relation, position: Position): boolean =>
  dependsOnlyOn([], (walk) => walk.relation(node), position);

export const isFunctionOf = (given: readonly Column[], node: Expression, position: Position): boolean =>
  dependsOnlyOn(given, (walk) => walk.expression(node), position);

/** Whether a call elsewhere in the query could change what an expression reads. */
export const isExposed = (node: Expression, { callsUnsteady }: Position): boolean =>
  callsUnsteady &&
  someNode((walk) => walk.expression(node), { expression: usesSessionItself, relation: usesTableItself });

export const isSteady = (node: Expression, { unsteady }: Position): boolean =>
  !mayVary((walk) => walk.expression(node), unsteady);
