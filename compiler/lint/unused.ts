// Variables, parameters, cursors and labels that are declared in vain.
import * as problems from '../diagnostics/catalogue/unused.js';
import type { Expression, Parameter, Routine, Variable } from '../ir/index.js';
import { isPlaceholder, type Outline, type Step, variablesIn } from './outline.js';

/** A call, or a conversion that may be there to check its operand. */
const hasEffect = (node: Expression): boolean =>
  node.kind === 'apply'
    ? !node.operation.total && node.operation.runtime !== 'fitString'
    : node.kind === 'invoke' || node.kind === 'unsupported';

/** A handler needs some statement, and a query or an effect needs a target. */
const isOnlyForTheValue = ({ node, isDetached, hasQuery, expressions }: Step): boolean =>
  node.kind === 'assign' && !isDetached && !hasQuery && !expressions.some(hasEffect);

function lintUnread(variable: Variable, { observations, writers, reporter }: Outline): void {
  const { read, anchors, hidden } = observations;
  if (read.has(variable) || hidden.has(variable) || anchors.has(variable)) return;
  const setters = writers.get(variable) ?? [];
  if (setters.every(isOnlyForTheValue))
    reporter.report(variable.span, problems.unusedVariable(variable.name, setters.length > 0));
}

function lintUnset(variables: readonly Variable[], { steps, observations: { read, set }, reporter }: Outline): void {
  const unset = variables.filter((variable) => read.has(variable) && !set.has(variable));
  // MAX_CARDINALITY reads a name, and not its value.
  const evaluated = new Set(unset.length > 0 ? steps.flatMap(variablesIn) : []);
  for (const { name, span } of unset.filter((variable) => evaluated.has(variable)))
    reporter.report(span, problems.unsetVariable(name));
}

function lintParameter(parameter: Parameter, routine: Routine, { observations, reporter }: Outline): void {
  const { read, anchors, set, hidden } = observations;
  const { mode, name, span } = parameter;
  if (mode === 'out' || read.has(parameter) || anchors.has(parameter) || hidden.has(parameter)) return;
  if (mode === 'in' || !set.has(parameter)) reporter.report(span, problems.unusedParameter(name, routine.name));
}

function lintCursors({ blocks, steps, observations, reporter }: Outline): void {
  const cursors = blocks.flatMap((block) => block.cursors);
  if (cursors.length === 0) return;
  const opened = new Set<Variable>();
  for (const step of steps) {
    const { node } = step;
    if (node.kind === 'allocate') opened.add(node.cursor);
    if (node.kind !== 'fetch' && node.kind !== 'close') for (const variable of variablesIn(step)) opened.add(variable);
  }
  for (const { variable, returnTo } of cursors) {
    const isNeeded = returnTo !== undefined || observations.read.has(variable);
    if (!opened.has(variable)) reporter.report(variable.span, problems.unusedCursor(variable.name, isNeeded));
  }
}

export function lintUnused(outline: Outline): void {
  const { blocks, routines, labels, reporter } = outline;
  const variables = blocks
    .flatMap(({ declarations }) => declarations.map(({ variable }) => variable))
    .filter((variable) => outline.observations.declared.has(variable));
  for (const variable of variables) lintUnread(variable, outline);
  lintUnset(variables, outline);
  for (const { routine } of isPlaceholder(outline) ? [] : routines)
    for (const each of routine.parameters) lintParameter(each, routine, outline);
  lintCursors(outline);
  for (const { name, span } of labels.declared)
    if (!labels.named.has(name)) reporter.report(span, problems.unusedLabel(name));
}
