// A counting loop that appends to an array on every turn can allocate it once, which is several times faster than
// growing it. The room has holes until the loop ends, so nothing may look at the array in between.

import { unconverted } from '../analysis/facts/differences.js';
import { readByCursorValues, writtenByLocalProcedures } from '../analysis/writes.js';
import { integer, literal } from '../ir/build.js';
import { handlesErrors } from '../ir/effects/endings.js';
import type { Expression, For, Loop, RoutineDefinition, Statement, Variable } from '../ir/index.js';
import { BOOLEAN } from '../ir/types.js';
import { someNodeIn, walker } from '../ir/walk.js';
import { changeStatements, type Recovery } from './recovery.js';
import { firstOfRising } from './rising-subscripts.js';
import { type Turns, turnsOf } from './turns.js';

/** Whether a turn can end early. Jumps to labels inside the body stay within their turn. */
function canSkip(body: readonly Statement[]): boolean {
  const inner = new Set<unknown>();
  return someNodeIn(body, {
    statement(node) {
      if (node.kind === 'loop' || node.kind === 'for' || node.kind === 'block') inner.add(node.label);
      const leaves = (node.kind === 'leave' || node.kind === 'iterate') && !inner.has(node.label);
      // The query of a cursor may read the array too.
      return leaves || ['goto', 'landing', 'return', 'open'].includes(node.kind);
    },
  });
}

interface Append {
  readonly array: Variable;
  /** Null where the statement does not append after all. */
  readonly count: Expression;
  /** Its subscript needs no check. */
  readonly isCertain: boolean;
}

function ifFromOne(first: Expression, count: Expression): Expression {
  const when: Expression = {
    kind: 'comparison',
    type: BOOLEAN,
    nullable: true,
    operator: '=',
    left: first,
    right: integer(1),
    comparer: {},
  };
  return {
    kind: 'case',
    type: count.type,
    nullable: true,
    branches: [{ when, result: count }],
    otherwise: literal(null, count.type),
  };
}

function appendOf(node: Statement, turns: Turns): Append | undefined {
  const [only, second] = node.kind === 'assign' ? node.assignments : [];
  if (second || only?.target.kind !== 'element') return undefined;
  const { array, position } = only.target;
  if (array.kind !== 'variable' || array.type.kind !== 'array' || position === 'inside') return undefined;
  const index = unconverted(only.target.index);
  if (position === 'next' || (index.kind === 'column' && turns.numbering.includes(index.column)))
    return { array: array.variable, count: turns.count, isCertain: true };
  const first = firstOfRising(index, node, turns);
  return first && { array: array.variable, count: ifFromOne(first, turns.count), isCertain: false };
}

/** Whether the loop's only uses of an array are one append and elements that are certain to exist. */
function isOnlyFilled(array: Variable, loop: Loop | For): boolean {
  let otherUses = -1;
  const isArray = (node: { kind: string; variable?: unknown }): boolean =>
    node.kind === 'variable' && node.variable === array;
  walker({
    expression(node) {
      if (isArray(node)) otherUses++;
      if (node.kind === 'element' && node.inBounds && isArray(node.array)) otherUses--;
    },
    target(node) {
      if (isArray(node)) otherUses++;
      if (node.kind === 'element' && node.position === 'inside' && isArray(node.array)) otherUses--;
    },
  }).statement(loop);
  return otherUses === 0;
}

function inReservedRoom(node: Statement): Statement {
  if (node.kind !== 'assign') return node;
  return {
    ...node,
    assignments: node.assignments.map(({ target, value }) => ({
      value,
      target: target.kind === 'element' ? { ...target, position: 'reserved' } : target,
    })),
  };
}

/** `isPrivate` says that nothing outside the loop can see an array before the loop has filled it. */
function reserveIn(
  loop: Loop | For,
  volatile: ReadonlySet<Variable>,
  isPrivate: (array: Variable) => boolean,
): Loop | For {
  const turns = turnsOf(loop, volatile);
  if (!turns || canSkip(turns.work)) return loop;
  const appends = loop.body
    .map((node) => appendOf(node, turns))
    .map((append) => (append && isPrivate(append.array) && isOnlyFilled(append.array, loop) ? append : undefined));
  const reserves = appends.filter((append) => append !== undefined);
  if (reserves.length === 0) return loop;
  return {
    ...loop,
    reserves,
    body: loop.body.map((node, at) => (appends[at]?.isCertain ? inReservedRoom(node) : node)),
  };
}

/** A handler that resumes could skip an append, and one of a warning could leave the loop with no error. */
const onlyErrorsExit = ({ handlers }: Recovery): boolean =>
  handlers.every(({ action, conditions }) => action !== 'continue' && conditions.every(handlesErrors));

export function reserveArrays(definition: RoutineDefinition): RoutineDefinition {
  const volatile = writtenByLocalProcedures(definition.body);
  const captured = readByCursorValues(definition.body);
  return changeStatements(definition, (node, recovery) =>
    (node.kind === 'loop' || node.kind === 'for') && onlyErrorsExit(recovery)
      ? reserveIn(node, volatile, (array) => recovery.loses(array) && !captured.has(array))
      : node,
  );
}
