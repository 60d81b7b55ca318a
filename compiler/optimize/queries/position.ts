// What may be computed once, at a given place in a query.
import { freeColumns } from '../../ir/columns.js';
import { hazardsOf } from '../../ir/effects/hazards.js';
import { analyzeEffects } from '../../ir/effects/index.js';
import type { Column, CommonTable, Expression, Program, Relation, Routine } from '../../ir/index.js';
import type { Rewriter } from '../../ir/rewrite.js';
import { walker } from '../../ir/walk.js';

export interface Position {
  /** The columns that the outermost query defines. Any other is constant while it runs. */
  readonly varying: ReadonlySet<Column>;
  /** The routines that may answer the same question differently, or whose calls can be counted. */
  readonly unsteady: ReadonlySet<Routine>;
  /** The common tables that are computed once. */
  readonly fixedTables: ReadonlySet<CommonTable>;
  /** The tables of enclosing recursions, whose scans give one row. */
  readonly workingTables: ReadonlySet<CommonTable>;
  /** The code here may run many times. */
  readonly repeated: boolean;
}

export type Visit = (walk: Rewriter) => unknown;

function isSteady(visit: Visit, unsteady: ReadonlySet<Routine>): boolean {
  let steady = true;
  visit(
    walker({
      expression(node) {
        if (node.kind === 'apply') steady &&= !node.operation.volatile;
        if (node.kind === 'invoke') steady &&= !unsteady.has(node.routine);
      },
      relation(node) {
        if (node.kind === 'function') steady &&= !unsteady.has(node.routine);
      },
      statement(node) {
        if (node.kind === 'call') steady &&= !unsteady.has(node.routine);
      },
    }),
  );
  return steady;
}

export function findUnsteadyRoutines(program: Program): Set<Routine> {
  const effects = analyzeEffects(program);
  const unsteady = new Set<Routine>();
  let known: number;
  do {
    known = unsteady.size;
    for (const { routine, body } of program.routines) {
      const visit: Visit = (walk) => body.map((statement) => walk.statement(statement));
      if (!unsteady.has(routine) && (effects.of(routine).session || !isSteady(visit, unsteady))) unsteady.add(routine);
    }
  } while (unsteady.size > known);
  return unsteady;
}

function scansChangingTable(visit: Visit, { fixedTables }: Position): boolean {
  const own = new Set<CommonTable>();
  let changes = false;
  visit(
    walker({
      relation(node) {
        if (node.kind === 'with' || node.kind === 'recursion') own.add(node.table);
        if (node.kind === 'common') changes ||= !own.has(node.table) && !fixedTables.has(node.table);
      },
    }),
  );
  return changes;
}

/** Whether something has the same value whenever the `given` columns do. */
function dependsOnlyOn(given: readonly Column[], visit: Visit, position: Position): boolean {
  const varies = (column: Column): boolean => position.varying.has(column) && !given.includes(column);
  return (
    ![...freeColumns(visit)].some(varies) && isSteady(visit, position.unsteady) && !scansChangingTable(visit, position)
  );
}

export const isInvariant = (node: Relation, position: Position): boolean =>
  dependsOnlyOn([], (walk) => walk.relation(node), position);

export const isFunctionOf = (given: readonly Column[], node: Expression, position: Position): boolean =>
  dependsOnlyOn(given, (walk) => walk.expression(node), position);

export const isRepeatable = (node: Expression, { unsteady }: Position): boolean =>
  isSteady((walk) => walk.expression(node), unsteady);

export const canFail = (node: Expression): boolean => hazardsOf((walk) => walk.expression(node)).fails;
