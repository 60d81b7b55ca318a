// Finds the arrays that can be handed over instead of copied, because their old value will never be read again.
import { readByCursorValues } from '../analysis/writes.js';
import { hazardsOf } from '../ir/effects/hazards.js';
import type { ProgramEffects } from '../ir/effects/index.js';
import type { Assignment, Expression, Routine, RoutineDefinition, Statement, Target, Variable } from '../ir/index.js';
import { isCollection } from '../ir/types.js';
import { walker } from '../ir/walk.js';
import { failsBeforeChanging } from './failure-order.js';
import { changeStatements, type Recovery } from './recovery.js';

export interface Callees {
  readonly effects: ProgramEffects;
  readonly bodies: ReadonlyMap<Routine, readonly Statement[]>;
}

interface Surroundings extends Callees {
  /** A callee can read these through a cursor, and must find them as they were. */
  readonly captured: ReadonlySet<Variable>;
}

const reads = (node: Expression, target: Target): boolean =>
  (node.kind === 'variable' || node.kind === 'global') && 'variable' in target && node.variable === target.variable;

const moved = (node: Expression): Expression =>
  (node.kind === 'variable' || node.kind === 'global') && isCollection(node.type) ? { ...node, moved: true } : node;

function isShared(target: Target, operands: readonly Expression[]): boolean {
  let holders = 0;
  const walk = walker({
    expression(node) {
      if (reads(node, target)) holders++;
    },
  });
  for (const operand of operands)
    if (isCollection(operand.type) || operand.type.kind === 'row') walk.expression(operand);
  return holders > 1;
}

interface Handover {
  readonly routine: Routine;
  readonly operands: readonly Expression[];
  readonly targets: readonly Target[];
  /** Nothing can fail between the callee's end and the assignment of the targets. */
  readonly endsSafely: boolean;
}

/** Moves each operand that a target is about to replace, unless a failure could show it half changed. */
function moveReplaced(
  { routine, operands, targets, endsSafely }: Handover,
  recovery: Recovery,
  { bodies, captured }: Surroundings,
): Expression[] {
  const parameters = routine.parameters.filter(({ mode }) => mode !== 'out');
  const body = bodies.get(routine);
  return operands.map((operand, position) => {
    const target = isCollection(operand.type) ? targets.find((candidate) => reads(operand, candidate)) : undefined;
    const parameter = parameters[position];
    if (target?.kind !== 'variable' || !body || !parameter || isShared(target, operands)) return operand;
    if (captured.has(target.variable)) return operand;
    return recovery.loses(target.variable) || (endsSafely && failsBeforeChanging(body, parameter))
      ? moved(operand)
      : operand;
  });
}

function moveInAssignment({ target, value }: Assignment, recovery: Recovery, around: Surroundings): Assignment {
  // These two change nothing before they have checked their operands.
  if ((value.kind === 'trim-array' || value.kind === 'delete-elements') && reads(value.array, target)) {
    return { target, value: { ...value, array: moved(value.array) } };
  }
  if (value.kind !== 'invoke') return { target, value };
  // A function can also fail by reaching its end.
  const handover = { routine: value.routine, operands: value.operands, targets: [target], endsSafely: false };
  return { target, value: { ...value, operands: moveReplaced(handover, recovery, around) } };
}

export function markMoves(definition: RoutineDefinition, callees: Callees): RoutineDefinition {
  const { routine } = definition;
  const borrowed = new Set<unknown>(
    routine.parameters.filter((parameter) => !callees.effects.consumes(routine, parameter)),
  );
  const around = { ...callees, captured: readByCursorValues(definition.body) };
  return changeStatements(definition, (node, recovery): Statement => {
    if (node.kind === 'assign' && node.assignments.length === 1) {
      return {
        ...node,
        assignments: node.assignments.map((assignment) => moveInAssignment(assignment, recovery, around)),
      };
    }
    if (node.kind === 'call') {
      const { fails } = hazardsOf((walk) =>
        walk.statement({ kind: 'assign', span: node.span, assignments: node.assignments }),
      );
      const targets = node.assignments.map(({ target }) => target);
      return {
        ...node,
        inputs: moveReplaced(
          { routine: node.routine, operands: node.inputs, targets, endsSafely: !fails },
          recovery,
          around,
        ),
      };
    }
    const isOwnedResult =
      node.kind === 'return' && node.value?.kind === 'variable' && !borrowed.has(node.value.variable);
    return isOwnedResult && node.value ? { ...node, value: moved(node.value) } : node;
  });
}
