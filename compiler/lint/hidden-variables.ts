// In a query a name means a column first, so `WHERE id = id` holds for every row.

import { hiddenVariable } from '../diagnostics/catalogue/pitfalls.js';
import type { Column, Expression, Routine, Variable } from '../ir/index.js';
import { append } from '../lists.js';
import type { Span } from '../syntax/source.js';
import type { Outline } from './outline.js';

function columnComparedWithItself(node: Expression): Column | undefined {
  if (node.kind !== 'comparison' || node.left.kind !== 'column' || node.right.kind !== 'column') return undefined;
  return node.left.column === node.right.column ? node.left.column : undefined;
}

/** For each name, the statements that compare a column of that name with itself. */
function findSelfComparisons({ steps }: Outline): Map<string, Span[]> {
  const found = new Map<string, Span[]>();
  for (const { node, expressions } of steps) {
    for (const column of expressions.map(columnComparedWithItself)) {
      if (column) append(found, column.name, node.span);
    }
  }
  return found;
}

/** Whether the routine shows that the variable is named after the column on purpose. */
const isDeliberate = (variable: Variable, { observations, writers }: Outline): boolean =>
  observations.qualified.has(variable) ||
  ('mode' in variable ? variable.mode === 'out' : observations.read.has(variable)) ||
  (writers.get(variable)?.some(({ node, hasQuery }) => hasQuery || node.kind === 'fetch') ?? false);

/** The last of the places in each statement. Both lists are in the order of the source. */
function lastInEach(statements: readonly Span[], places: readonly Span[]): Span[] {
  let next = 0;
  return statements.flatMap(({ start, end }) => {
    while ((places[next]?.start ?? end) < end) next++;
    const place = places[next - 1];
    return place && place.start >= start ? place : [];
  });
}

export function lintHiddenVariables(outline: Outline): void {
  const { observations, routines, blocks, reporter } = outline;
  let selfComparisons: Map<string, Span[]> | undefined;
  const lintVariable = (variable: Variable, routine?: Routine): void => {
    const places = observations.hidden.get(variable)?.toSorted((a, b) => a.start - b.start);
    if (!places) return;
    selfComparisons ??= findSelfComparisons(outline);
    const certain = lastInEach(selfComparisons.get(variable.name) ?? [], places);
    const shown = certain.length > 0 || isDeliberate(variable, outline) ? certain : places.slice(0, 1);
    for (const span of shown) reporter.report(span, hiddenVariable(variable.name, routine?.name));
  };
  for (const { routine } of routines) for (const parameter of routine.parameters) lintVariable(parameter, routine);
  for (const { declarations } of blocks) for (const { variable } of declarations) lintVariable(variable);
}
