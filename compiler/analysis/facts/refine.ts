// Writes what a state knows into an expression: which parts cannot be null, their ranges, and safe subscripts.
import { anyNullable } from '../../ir/build.js';
import type { Arithmetic, Case, Column, ElementTarget, Expression, Logical, Range, Target } from '../../ir/index.js';
import { intersection, rangeOf, uncheckedRange, union } from '../../ir/range.js';
import { type Rewriter, rewriteExpression, rewriteTarget } from '../../ir/rewrite.js';
import { rewriteRelation } from '../../ir/rewrite-relation.js';
import { isExact } from '../../ir/types.js';
import { assume, assumeNotNull, onlyPassesNull, strictOperands, unlessTrue, whenTrue } from './assume.js';
import { distance, linearForm } from './differences.js';
import type { State } from './state.js';
import { isWhole } from './terms.js';
import { ZERO } from './zone.js';

type Subjects = ReadonlyMap<Column, Expression>;

/** How far a subscript can be past the end of an array, at least and at most. Undefined if it may be below 1. */
function overhang(array: Expression | Target, index: Expression, state: State): [number, number] | undefined {
  const term = array.kind === 'variable' && array.type.kind === 'array' ? state.terms.get(array.variable) : undefined;
  if (term === undefined || distance(index, ZERO, -1, state) > -1) return undefined;
  return [-distance(index, term, -1, state), distance(index, term, 1, state)];
}

const isInside = (array: Expression, index: Expression, state: State): boolean =>
  (overhang(array, index, state)?.[1] ?? 1) <= 0;

function positionOf({ array, index }: ElementTarget, state: State): ElementTarget['position'] {
  const [least, most] = overhang(array, index, state) ?? [0, Number.POSITIVE_INFINITY];
  if (most <= 0) return 'inside';
  if (most > 1) return undefined;
  return least >= 1 ? 'next' : 'adjacent';
}

/** The range of `a - b`, which the relation between the two can make tighter than their own ranges do. */
function differenceRange(node: Arithmetic, state: State): Range | undefined {
  const right =
    node.operator === '-' && isWhole(node) && isWhole(node.left) ? linearForm(node.right, state) : undefined;
  if (!right || right.term === ZERO) return undefined;
  const plain = uncheckedRange(node);
  const over = distance(node.left, right.term, 1, state) - right.offset;
  const under = distance(node.left, right.term, -1, state) + right.offset;
  return intersection(plain, {
    min: Number.isFinite(under) ? BigInt(-under) : plain.min,
    max: Number.isFinite(over) ? BigInt(over) : plain.max,
  });
}

function choiceOf<Node extends Expression>(node: Node, results: readonly Expression[], nullable: boolean): Node {
  const values = results.filter((result) => !(result.kind === 'literal' && result.value === null));
  const hasRange = isExact(node.type) && values.length > 0 && values.every(({ type }) => isExact(type));
  return {
    ...node,
    nullable: node.nullable && nullable,
    range: hasRange ? values.map(rangeOf).reduce(union) : undefined,
  };
}

function refineCase(node: Case, state: State, subjects: Subjects): Expression {
  let rest = state;
  const branches = node.branches.map((branch) => {
    const when = refine(branch.when, rest, subjects);
    const result = refine(branch.result, whenTrue(when, rest), subjects);
    rest = unlessTrue(when, rest);
    return { when, result };
  });
  const otherwise = refine(node.otherwise, rest, subjects);
  const results = [...branches.map(({ result }) => result), otherwise];
  return choiceOf({ ...node, branches, otherwise }, results, anyNullable(results));
}

/** With `wanted`, only that outcome is asked for, so evaluation also stops at an unknown operand. */
function refineLogical(node: Logical, state: State, subjects: Subjects, wanted?: boolean): Expression {
  const decisive = node.kind === 'or';
  let rest = state;
  const operands = node.operands.map((written) => {
    const operand = refine(written, rest, subjects, wanted);
    rest = wanted === !decisive ? assume(operand, wanted, false, rest) : assume(operand, decisive, true, rest);
    return operand;
  });
  return { ...node, operands, nullable: node.nullable && anyNullable(operands) };
}

function withFacts(node: Expression, state: State, subjects: Subjects): Expression {
  switch (node.kind) {
    case 'variable': {
      const range = isExact(node.type) ? state.rangeOf(node.variable) : undefined;
      return { ...node, nullable: node.nullable && !state.isNotNull(node.variable), range };
    }
    case 'column': {
      const subject = subjects.get(node.column);
      return subject ? choiceOf(node, [subject], subject.nullable) : node;
    }
    case 'cardinality':
      return node.array.kind === 'variable' && node.array.type.kind === 'array'
        ? { ...node, range: state.rangeOf(node.array.variable) }
        : node;
    case 'arithmetic':
      return { ...node, range: differenceRange(node, state) };
    case 'element':
      return { ...node, inBounds: isInside(node.array, node.index, state) };
    case 'trim-array':
      return { ...node, inBounds: isInside(node.array, node.count, state) };
    case 'coalesce':
      if (node.type.kind === 'boolean' && node.operands[0]?.nullable === false) return node.operands[0];
      return choiceOf(
        node,
        node.operands,
        node.operands.every(({ nullable }) => nullable),
      );
    default:
      return node;
  }
}

export function refiner(state: State, subjects: Subjects = new Map()): Rewriter {
  const rewriter: Rewriter = {
    expression: (node) => refine(node, state, subjects),
    // What is computed early cannot count on the tests that stand before it.
    relation: (node) => (node.kind === 'lookup' && node.isEarly ? node : rewriteRelation(node, rewriter)),
    statement: (node) => node,
    target(written): Target {
      const node = rewriteTarget(written, rewriter);
      if (node.kind !== 'element' || node.array.kind !== 'variable') return node;
      const stored = node.index.nullable ? state.copy() : state;
      if (node.index.nullable) assumeNotNull(node.index, stored);
      return { ...node, position: positionOf(node, stored), exists: stored.isNotNull(node.array.variable) };
    },
  };
  return rewriter;
}

/** `wanted` is given for a condition of which only that outcome matters. */
export function refine(
  written: Expression,
  state: State,
  subjects: Subjects = new Map(),
  wanted?: boolean,
): Expression {
  switch (written.kind) {
    case 'cursor-value':
      // Its query runs when the cursor is opened, in some other state.
      return written;
    case 'case':
      return refineCase(written, state, subjects);
    case 'and':
    case 'or':
      return refineLogical(written, state, subjects, wanted);
    case 'let': {
      const value = refine(written.value, state, subjects);
      const body = refine(written.body, state, new Map([...subjects, [written.column, value]]), wanted);
      return choiceOf({ ...written, value, body }, [body], body.nullable);
    }
    default: {
      const node = withFacts(rewriteExpression(written, refiner(state, subjects)), state, subjects);
      return node.nullable && onlyPassesNull(node) ? { ...node, nullable: anyNullable(strictOperands(node)) } : node;
    }
  }
}
