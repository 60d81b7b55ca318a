// Finds the arrays that can be handed over instead of copied, because their old value will never be read again.
import type { ProgramEffects } from '../ir/effects/index.js';
import type { Assignment, Expression, RoutineDefinition, Statement, Target } from '../ir/index.js';
import { isCollection } from '../ir/types.js';
import { walker } from '../ir/walk.js';
import { changeStatements } from './unhandled.js';

const reads = (node: Expression, target: Target): boolean =>
  (node.kind === 'variable' || node.kind === 'global') && 'variable' in target && node.variable === target.variable;

const moved = (node: Expression): Expression =>
  (node.kind === 'variable' || node.kind === 'global') && isCollection(node.type) ? { ...node, moved: true } : node;

/** Moves the operand that a local target is about to replace, unless another operand could hold the same array. */
function moveReplaced(operands: readonly Expression[], targets: readonly Target[]): Expression[] {
  const isShared = (target: Target): boolean => {
    let holders = 0;
    const walk = walker({
      expression(node) {
        if (reads(node, target)) holders++;
      },
    });
    for (const operand of operands) if (isCollection(operand.type)) walk.expression(operand);
    return holders > 1;
  };
  const replaced = targets.filter((target) => target.kind === 'variable' && !isShared(target));
  return operands.map((operand) => (replaced.some((target) => reads(operand, target)) ? moved(operand) : operand));
}

function moveInAssignment({ target, value }: Assignment, errorsEscape: boolean): Assignment {
  // These two change nothing before they have checked their operands.
  if ((value.kind === 'trim-array' || value.kind === 'delete-elements') && reads(value.array, target)) {
    return { target, value: { ...value, array: moved(value.array) } };
  }
  if (value.kind === 'invoke' && errorsEscape)
    return { target, value: { ...value, operands: moveReplaced(value.operands, [target]) } };
  return { target, value };
}

export function markMoves(definition: RoutineDefinition, effects: ProgramEffects): RoutineDefinition {
  const { routine } = definition;
  const borrowed = new Set<unknown>(routine.parameters.filter((parameter) => !effects.consumes(routine, parameter)));
  return changeStatements(definition, (node, errorsEscape): Statement => {
    if (node.kind === 'assign' && node.assignments.length === 1) {
      return { ...node, assignments: node.assignments.map((assignment) => moveInAssignment(assignment, errorsEscape)) };
    }
    if (node.kind === 'call' && errorsEscape) {
      return {
        ...node,
        inputs: moveReplaced(
          node.inputs,
          node.assignments.map(({ target }) => target),
        ),
      };
    }
    if (node.kind === 'return' && node.value?.kind === 'variable' && !borrowed.has(node.value.variable)) {
      return { ...node, value: moved(node.value) };
    }
    return node;
  });
}
