// Integer and decimal arithmetic on scaled whole numbers. Ranges decide, step by step, whether JavaScript's operators
// are exact, and whether the result needs a check.

import { DIVISION_BY_ZERO } from '../../../runtime/numbers/exact.js';
import { overflowCodes } from '../../../runtime/numbers/overflow.js';
import { mayDivideByZero } from '../../ir/effects/hazards.js';
import type { Arithmetic, Expression, Range, Rescale, RuntimeName, SqlType } from '../../ir/index.js';
import {
  arithmeticShifts,
  canOverflow,
  combine,
  exactly,
  INT32,
  includes,
  rangeOf,
  SAFE,
  typeRange,
  within,
} from '../../ir/range.js';
import { scaleOf, sourceOf } from '../../ir/types.js';
import type { Frame } from '../frame.js';
import { record } from '../journal.js';
import { binary, call, constant, type Js } from '../js.js';
import { jumpToHandler, takesShortcut } from '../statements/shortcuts.js';
import { emitStrictOperands } from './operands.js';
import { computed, saved, type Value } from './value.js';

type Operator = Arithmetic['operator'];

interface Whole {
  readonly js: Js;
  readonly range: Range;
}

const FUNCTIONS = { '+': 'add', '-': 'subtract', '*': 'multiply', '/': 'divide', mod: 'remainder' } satisfies Record<
  Operator,
  RuntimeName
>;
const CHECKS = { smallint: 'checkSmallint', integer: 'checkInteger', bigint: 'checkBigint' } satisfies Record<
  string,
  RuntimeName
>;

const whole = (value: bigint): Whole => {
  const range = exactly(value);
  return { js: constant(within(range, SAFE) ? Number(value) : value), range };
};

const withoutNegativeZero = (js: Js, range: Range): Js => binary(js, within(range, INT32) ? '|' : '+', constant(0));

function natively(operator: Operator, left: Whole, right: Whole, range: Range, frame: Frame): Js {
  if (operator === '+' || operator === '-') return binary(left.js, operator, right.js);
  if (operator === '*') {
    const product = binary(left.js, '*', right.js);
    const zeroTimesNegative = (a: Whole, b: Whole): boolean => includes(a.range, 0n) && b.range.min < 0n;
    return zeroTimesNegative(left, right) || zeroTimesNegative(right, left)
      ? withoutNegativeZero(product, range)
      : product;
  }
  const divisor = includes(right.range, 0n) ? frame.module.call('nonZero', right.js) : right.js;
  if (operator === 'mod') {
    const rest = binary(left.js, '%', divisor);
    return left.range.min < 0n ? withoutNegativeZero(rest, range) : rest;
  }
  const quotient = binary(left.js, '/', divisor);
  if (within(range, INT32)) return binary(quotient, '|', constant(0));
  const cut = call('Math.trunc', quotient);
  return left.range.min < 0n || right.range.min < 0n ? withoutNegativeZero(cut, range) : cut;
}

/** `mayBeInexact`: any result beyond the safe integers is about to be refused, so its digits do not matter. */
function step(operator: Operator, left: Whole, right: Whole, frame: Frame, mayBeInexact = false): Whole {
  if (operator === '/' && right.js.text === '1') return left;
  const range = combine(operator, left.range, right.range);
  const isNative = within(left.range, SAFE) && within(right.range, SAFE) && (mayBeInexact || within(range, SAFE));
  const js = isNative
    ? natively(operator, left, right, range, frame)
    : frame.module.call(FUNCTIONS[operator], left.js, right.js);
  return { js, range };
}

function shift(value: Whole, places: number, frame: Frame, mayBeInexact = false): Whole {
  if (places === 0) return value;
  const factor = 10n ** BigInt(Math.abs(places));
  const digits = /^(-?\d+)n?$/.exec(value.js.text)?.[1];
  if (digits) return whole(places > 0 ? BigInt(digits) * factor : BigInt(digits) / factor);
  return step(places > 0 ? '*' : '/', value, whole(factor), frame, mayBeInexact);
}

/** Raises 22003 unless a scaled whole number fits an exact type. */
export function checkedAs(type: SqlType, js: Js, frame: Frame, mode?: Rescale['mode']): Js {
  const source = sourceOf(type);
  const cause = mode ? [constant(mode)] : [];
  if (source.kind === 'smallint' || source.kind === 'integer' || source.kind === 'bigint') {
    return frame.module.call(CHECKS[source.kind], js, ...cause);
  }
  if (source.kind !== 'decimal') throw new Error(`${source.kind} is not an exact type`);
  return frame.module.call('checkDecimal', js, constant(source.precision), constant(source.scale), ...cause);
}

const isSafeType = (type: SqlType): boolean => within(typeRange(type), SAFE);

/** The result of a node, checked against its type if it may not fit. */
function checkedResult(node: Arithmetic | Rescale, result: Value, frame: Frame): Value {
  if (!canOverflow(node)) return result;
  const mode = node.kind === 'rescale' ? node.mode : undefined;
  const codes = overflowCodes(mode);
  const isRare = node.kind === 'arithmetic' && node.operator !== '*';
  if (!takesShortcut(codes, frame, isRare))
    return computed(checkedAs(node.type, result, frame, mode), { ...result, effects: true });
  const value = saved(result, frame);
  const { min, max } = typeRange(node.type);
  const isOutside = binary(binary(value, '<', whole(min).js), '||', binary(value, '>', whole(max).js));
  jumpToHandler(codes, [], isOutside, frame);
  return value;
}

/** Those of a constant divisor cancel against the zeros that its dividend would gain. */
const finalZeros = (node: Expression): number =>
  node.kind === 'literal' && node.value ? (/0*$/.exec(`${node.value}`)?.[0].length ?? 0) : 0;

export function emitArithmetic(node: Arithmetic, frame: Frame): Value {
  const divides = node.operator === '/' || node.operator === 'mod';
  const dividesByZero = mayDivideByZero(node);
  if (divides) record({ kind: 'division', node, kept: dividesByZero }, frame);
  record({ kind: 'overflow', node, kept: canOverflow(node) }, frame);
  const jumps = dividesByZero && takesShortcut(DIVISION_BY_ZERO, frame);
  const { values, guards, effects } = emitStrictOperands([node.left, node.right], frame, { repeated: jumps });
  if (jumps) jumpToHandler(DIVISION_BY_ZERO, guards, binary(values[1], '===', constant(0)), frame);

  const [leftPlaces, rightPlaces, resultPlaces] = arithmeticShifts(node);
  const dropped = node.operator === '/' ? Math.min(leftPlaces, finalZeros(node.right)) : 0;
  const left = shift({ js: values[0], range: rangeOf(node.left) }, leftPlaces - dropped, frame);
  const right = shift({ js: values[1], range: rangeOf(node.right) }, rightPlaces - dropped, frame);
  const dividesIntegers =
    node.operator === '/' && node.type.kind === 'integer' && [left, right].every(({ range }) => within(range, INT32));
  if (dividesIntegers && canOverflow(node) && !takesShortcut(overflowCodes(), frame, true)) {
    return computed(frame.module.call('divideIntegers', left.js, right.js), { guards, effects: true });
  }
  const isSafe = isSafeType(node.type) || (node.range !== undefined && within(node.range, SAFE));
  const js = node.marksRemainder
    ? frame.module.call('divideMarked', left.js, right.js)
    : shift(step(node.operator, left, right, frame, isSafe && resultPlaces === 0), resultPlaces, frame).js;
  return checkedResult(node, computed(js, { guards, effects: effects || dividesByZero }), frame);
}

export function emitRescale(node: Rescale, frame: Frame): Value {
  const places = scaleOf(node.type) - scaleOf(node.operand.type);
  const changesNothing = places === 0 && !canOverflow(node);
  const { values, guards, effects } = emitStrictOperands([node.operand], frame, { passesOn: changesNothing });
  if (changesNothing) return values[0];
  record({ kind: 'overflow', node, kept: canOverflow(node) }, frame);
  const { js } = shift({ js: values[0], range: rangeOf(node.operand) }, places, frame, isSafeType(node.type));
  return checkedResult(node, computed(js, { guards, effects }), frame);
}
