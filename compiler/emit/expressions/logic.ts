// Three-valued logic. A test asks only "is it true?" or "is it false?", which JavaScript's booleans can answer.
import { OPPOSITES } from '../../ir/build.js';
import type { Comparison, ComparisonOperator, Expression, Logical, Unary } from '../../ir/index.js';
import { detached, type Frame, inBlock } from '../frame.js';
import { type BinaryOperator, binary, conditional, constant, type Js, joined, NULL, negation } from '../js.js';
import { emitExpression, emitValue } from './index.js';
import { emitOperands, emitStrictOperands } from './operands.js';
import { anyNull, bindColumn, computed, held, named, unlessNull, type Value } from './value.js';

const OPERATORS = { '=': '===', '<>': '!==', '<': '<', '<=': '<=', '>': '>', '>=': '>=' } satisfies Record<
  ComparisonOperator,
  BinaryOperator
>;

function compared(node: Comparison, operator: ComparisonOperator, [left, right]: readonly [Js, Js], frame: Frame): Js {
  const { equal, order } = node.comparer;
  const isEquality = operator === '=' || operator === '<>';
  if (isEquality && equal) {
    const same = frame.module.call(equal, left, right);
    return operator === '=' ? same : negation(same);
  }
  if (!isEquality && order) return binary(frame.module.call(order, left, right), OPERATORS[operator], constant(0));
  return binary(left, OPERATORS[operator], right);
}

/** Equality in which two nulls are the same, and null differs from any value. */
function emitSameness(node: Comparison, operator: '=' | '<>', frame: Frame): Value {
  if (!node.comparer.equal) {
    const [left, right] = emitOperands([node.left, node.right], frame);
    return computed(binary(left, OPERATORS[operator], right), { effects: left.effects || right.effects });
  }
  const { values, guards } = emitStrictOperands([node.left, node.right], frame, { repeated: true });
  const byValue = compared(node, operator, values, frame);
  if (guards.length === 0) return computed(byValue);
  return computed(conditional(anyNull(guards), binary(values[0], OPERATORS[operator], values[1]), byValue));
}

export function emitComparison(node: Comparison, frame: Frame, wanted = true): Value {
  if (node.operator === 'distinct' || node.operator === 'not-distinct') {
    return emitSameness(node, (node.operator === 'distinct') === wanted ? '<>' : '=', frame);
  }
  const { values, guards, effects } = emitStrictOperands([node.left, node.right], frame);
  return computed(compared(node, wanted ? node.operator : OPPOSITES[node.operator], values, frame), {
    guards,
    effects,
  });
}

function testComparison(node: Comparison, frame: Frame, wanted: boolean): Value {
  // `x === 1` is already false for null.
  const isPlainEquality = node.operator === (wanted ? '=' : '<>') && !node.comparer.equal;
  const isDirect = ({ kind, nullable }: Expression): boolean =>
    !nullable || ['variable', 'column', 'element', 'field', 'invoke', 'global', 'cached'].includes(kind);
  if (isPlainEquality && !(node.left.nullable && node.right.nullable) && [node.left, node.right].every(isDirect)) {
    return emitSameness(node, '=', frame);
  }
  const value = emitComparison(node, frame, wanted);
  return computed(unlessNull(value.guards, value), { effects: value.effects });
}

function testLogical(node: Logical, frame: Frame, wanted: boolean): Value {
  const needsAll = (node.kind === 'and') === wanted;
  const operator = needsAll ? '&&' : '||';
  let tests: Value[] = [];
  let verdict: string | undefined;
  let open = frame;
  const settle = (): string => {
    const keyword = verdict ? '' : 'let ';
    verdict ??= frame.names.fresh('holds');
    open.code.line(`${keyword}${verdict} = ${joined(operator, tests).text};`);
    return verdict;
  };
  for (const operand of node.operands) {
    const own = detached(frame);
    const test = emitTest(operand, own, wanted);
    if (tests.length > 0 && !own.code.isEmpty) {
      const soFar = settle();
      open = inBlock(frame, `if (${needsAll ? soFar : `!${soFar}`})`);
      tests = [];
    }
    open.code.append(own.code);
    tests.push(test);
  }
  if (verdict) return named(settle(), false);
  return computed(joined(operator, tests), { effects: tests.some(({ effects }) => effects) });
}

function testNull(operand: Expression, frame: Frame, wanted: boolean): Value {
  const value = emitExpression(operand, frame);
  return computed(binary(value, wanted ? '===' : '!==', NULL), { effects: value.effects });
}

/** A JavaScript boolean that says whether the condition is `wanted`. Unknown is neither true nor false. */
export function emitTest(node: Expression, frame: Frame, wanted = true): Value {
  switch (node.kind) {
    case 'comparison':
      return testComparison(node, frame, wanted);
    case 'and':
    case 'or':
      return testLogical(node, frame, wanted);
    case 'not':
      return emitTest(node.operand, frame, !wanted);
    case 'is-null':
      return testNull(node.operand, frame, wanted);
    case 'let':
      bindColumn(node.column, emitValue(node.value, frame), frame);
      return emitTest(node.body, frame, wanted);
    default: {
      const value = emitValue(node, frame);
      const certain = wanted ? value : negation(value);
      const test = value.nullable ? binary(value, '===', constant(wanted)) : certain;
      return computed(unlessNull(value.guards, test), { effects: value.effects });
    }
  }
}

/** Opens `if` blocks for a condition, and returns the frame in which it is true. */
export function emitWhen(node: Expression, frame: Frame): Frame {
  let open = frame;
  let tests: Js[] = [];
  const enter = (): Frame => inBlock(open, `if (${joined('&&', tests).text})`);
  for (const operand of node.kind === 'and' ? node.operands : [node]) {
    const own = detached(frame);
    const test = emitTest(operand, own);
    if (tests.length > 0 && !own.code.isEmpty) {
      open = enter();
      tests = [];
    }
    open.code.append(own.code);
    tests.push(test);
  }
  return enter();
}

export function emitNot(node: Unary, frame: Frame): Value {
  const { values, guards, effects } = emitStrictOperands([node.operand], frame);
  return computed(negation(values[0]), { guards, effects });
}

export function emitLogical(node: Logical, frame: Frame): Value {
  if (!node.nullable) return testLogical(node, frame, true);
  const decisive = node.kind === 'or';
  const result = frame.names.fresh('truth');
  frame.code.line(`let ${result} = ${!decisive};`);
  node.operands.forEach((operand, position) => {
    const open = position === 0 ? frame : inBlock(frame, `if (${result} !== ${decisive})`);
    const { text } = held(emitValue(operand, open), open, 'operand');
    open.code.line(`if (${text} !== ${!decisive}) ${result} = ${text};`);
  });
  return named(result, true);
}
