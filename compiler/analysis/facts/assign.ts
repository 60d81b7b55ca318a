// What assignments do to a state. Their expressions have been refined in that state.
import { integer } from '../../ir/build.js';
import { capacityOf } from '../../ir/capacity.js';
import { rootOf } from '../../ir/effects/survey.js';
import type { Assignment, ElementTarget, Expression, Range, Variable } from '../../ir/index.js';
import { rangeOf } from '../../ir/range.js';
import { BIGINT, isExact } from '../../ir/types.js';
import { assumeNotNull } from './assume.js';
import { distance, linearForm } from './differences.js';
import type { State } from './state.js';
import { isWhole } from './terms.js';
import { ZERO } from './zone.js';

/** The cardinality of an array expression, where it has a simple form. */
function lengthOf(value: Expression): Expression | undefined {
  if (value.kind === 'construct') return integer(value.items.length);
  if (value.kind === 'variable') return { kind: 'cardinality', type: BIGINT, nullable: false, array: value };
  // A null operand makes the result null, and its cardinality 0.
  if (value.kind !== 'trim-array' || value.nullable || !isWhole(value.count)) return undefined;
  const left = lengthOf(value.array);
  return left && { kind: 'arithmetic', type: BIGINT, nullable: false, operator: '-', left, right: value.count };
}

export function assignVariable(variable: Variable, value: Expression, state: State): void {
  if (value.kind === 'literal' && value.value === null) {
    state.assignNull(variable);
    return;
  }
  const term = state.terms.get(variable);
  const measure = variable.type.kind === 'array' ? lengthOf(value) : value;
  if (term !== undefined && measure && isWhole(measure)) {
    state.zone.replace(
      term,
      (other) => distance(measure, other, 1, state),
      (other) => distance(measure, other, -1, state),
    );
  } else state.forget([variable]);
  state.assign(variable, value.nullable, isExact(variable.type) && isExact(value.type) ? rangeOf(value) : undefined);
}

function assumeInRange(index: Expression, { min, max }: Range, array: Variable, state: State): void {
  const linear = linearForm(index, state);
  // A subscript such as CARDINALITY(a) + 1 was true of the array before it changed.
  if (!linear || linear.term === ZERO || linear.term === state.terms.get(array)) return;
  assumeNotNull(index, state);
  state.zone.tighten(linear.term, ZERO, Number(max) - linear.offset);
  state.zone.tighten(ZERO, linear.term, linear.offset - Number(min));
  state.zone.chainThrough(linear.term);
  state.zone.chainThrough(ZERO);
}

/** The new cardinality is the greater of the old one and the subscript. */
function assignElement({ index, position }: ElementTarget, array: Variable, state: State): void {
  const term = state.terms.get(array);
  const { zone } = state;
  if (term !== undefined && position !== 'inside') {
    const isNext = position === 'next';
    zone.replace(
      term,
      (other) =>
        isNext ? distance(index, other, 1, state) : Math.max(zone.bound(term, other), distance(index, other, 1, state)),
      (other) => Math.min(zone.bound(other, term) - (isNext ? 1 : 0), distance(index, other, -1, state)),
    );
  }
  state.assign(array, false);
  // The assignment succeeded, so the subscript was one that the array can have.
  if (array.type.kind === 'array') assumeInRange(index, { min: 1n, max: BigInt(capacityOf(array.type)) }, array, state);
}

export function applyAssignments(assignments: readonly Assignment[], state: State): void {
  const [only] = assignments;
  if (only && assignments.length === 1) {
    const { target, value } = only;
    if (target.kind === 'variable') return assignVariable(target.variable, value, state);
    if (target.kind === 'element' && target.array.kind === 'variable')
      return assignElement(target, target.array.variable, state);
  }
  // Several values may read each other's targets, so only what the nodes themselves say is kept.
  for (const { target, value } of assignments) {
    const root = rootOf(target);
    if (root.kind !== 'variable') continue;
    state.forget([root.variable]);
    if (root !== target) continue;
    if (value.kind === 'literal') assignVariable(root.variable, value, state);
    else state.assign(root.variable, value.nullable);
  }
}
