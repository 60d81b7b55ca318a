// A counting loop that appends to an array on every turn can allocate it once, which is several times faster than
// growing it. The room has holes until the loop ends, so nothing may look at the array in between.

import { unconverted } from '../analysis/facts/differences.js';
import { isWhole } from '../analysis/facts/terms.js';
import { writesOf } from '../analysis/writes.js';
import { integer } from '../ir/build.js';
import { handlesErrors } from '../ir/effects/endings.js';
import type { Expression, Loop, RoutineDefinition, Statement, Variable } from '../ir/index.js';
import { decimal } from '../ir/types.js';
import { someNodeIn, walker } from '../ir/walk.js';
import { changeStatements, type Recovery } from './recovery.js';

function variableIn(node: Expression): Variable | undefined {
  const inner = unconverted(node);
  return inner.kind === 'variable' ? inner.variable : undefined;
}

/** What a statement adds to `counter`, if it is `SET counter = counter + 1` or `- 1`. */
function stepOf(node: Statement | undefined, counter: Variable): '+' | '-' | undefined {
  const [only, second] = node?.kind === 'assign' ? node.assignments : [];
  if (!only || second || only.target.kind !== 'variable' || only.target.variable !== counter) return undefined;
  const value = unconverted(only.value);
  if (value.kind !== 'arithmetic' || (value.operator !== '+' && value.operator !== '-')) return undefined;
  const isOne = value.right.kind === 'literal' && value.right.value === 1 && isWhole(value.right);
  return isOne && variableIn(value.left) === counter ? value.operator : undefined;
}

function isFixed(node: Expression, written: ReadonlySet<Variable>): boolean {
  const inner = node.kind === 'cardinality' ? node.array : node;
  return inner.kind === 'literal' || (inner.kind === 'variable' && !written.has(inner.variable));
}

const WIDE = decimal(40, 0);

/** The facts on a loop's test hold on entry too, so its operands can be evaluated there. */
function turnsOf({ condition, until, body }: Loop): Expression | undefined {
  if (until || condition?.kind !== 'comparison' || !isWhole(condition.left) || !isWhole(condition.right))
    return undefined;
  const [from, to] = [unconverted(condition.left), unconverted(condition.right)];
  const counter = variableIn(from);
  if (!counter || !isFixed(to, writesOf(body))) return undefined;
  const [stepping, ...others] = body.filter((node) => writesOf([node]).has(counter));
  const step = others.length === 0 ? stepOf(stepping, counter) : undefined;
  if (!step || condition.operator[0] !== (step === '+' ? '<' : '>') || condition.operator === '<>') return undefined;

  const nullable = from.nullable || to.nullable;
  const [left, right] = step === '+' ? [to, from] : [from, to];
  const gap: Expression = { kind: 'arithmetic', type: WIDE, nullable, operator: '-', left, right };
  return condition.operator.length === 1 ? gap : { ...gap, operator: '+', left: gap, right: integer(1) };
}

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

function appendedBy(node: Statement): Variable | undefined {
  const [only, second] = node.kind === 'assign' ? node.assignments : [];
  if (second || only?.target.kind !== 'element' || only.target.position !== 'next') return undefined;
  return only.target.array.kind === 'variable' ? only.target.array.variable : undefined;
}

/** Whether the loop's only uses of an array are one append and elements that are certain to exist. */
function isOnlyFilled(array: Variable, loop: Loop): boolean {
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

function reserveIn(loop: Loop, recovery: Recovery): Loop {
  const appended = loop.body
    .map(appendedBy)
    .map((array) => (array && recovery.loses(array) && isOnlyFilled(array, loop) ? array : undefined));
  const arrays = appended.filter((array) => array !== undefined);
  const count = arrays.length > 0 && !canSkip(loop.body) ? turnsOf(loop) : undefined;
  if (!count) return loop;
  return {
    ...loop,
    reserves: { arrays, count },
    body: loop.body.map((node, at) => (appended[at] ? inReservedRoom(node) : node)),
  };
}

/** A handler that resumes could skip an append, and one of a warning could leave the loop with no error. */
const onlyErrorsExit = ({ handlers }: Recovery): boolean =>
  handlers.every(({ action, conditions }) => action !== 'continue' && conditions.every(handlesErrors));

export const reserveArrays = (definition: RoutineDefinition): RoutineDefinition =>
  changeStatements(definition, (node, recovery) =>
    node.kind === 'loop' && onlyErrorsExit(recovery) ? reserveIn(node, recovery) : node,
  );
