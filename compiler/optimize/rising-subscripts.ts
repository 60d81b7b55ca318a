// A subscript such as `n - i + 1` goes up by one on each turn, which bounds on differences cannot show.
import { unconverted } from '../analysis/facts/differences.js';
import { isWhole } from '../analysis/facts/terms.js';
import { integer, read } from '../ir/build.js';
import type { Expression, Statement } from '../ir/index.js';
import { type Counter, fixedLimit, type Turns } from './turns.js';
import { exactly } from './unlimited.js';

interface Line {
  /** The value before the loop. */
  readonly start: Expression;
  /** What it gains when the counter gains 1. */
  readonly slope: number;
}

function lineOf(converted: Expression, counter: Counter): Line | undefined {
  const node = unconverted(converted);
  if (!isWhole(node)) return undefined;
  if (node.kind === 'variable' && node.variable === counter.variable)
    return { start: read(counter.variable), slope: 1 };
  if (node.kind !== 'arithmetic') {
    const start = fixedLimit(node, counter.written);
    return start && { start, slope: 0 };
  }
  const { operator } = node;
  const [left, right] = [lineOf(node.left, counter), lineOf(node.right, counter)];
  if (!left || !right || (operator !== '+' && operator !== '-')) return undefined;
  const slope = operator === '+' ? left.slope + right.slope : left.slope - right.slope;
  return { start: exactly(left.start, operator, right.start, 0), slope };
}

/** The first value of a subscript in `statement`, as an expression that can stand before the loop, if it rises by 1. */
export function firstOfRising(
  index: Expression,
  statement: Statement,
  { counter, work }: Turns,
): Expression | undefined {
  const line = counter && lineOf(index, counter);
  if (!line || line.slope * counter.step !== 1) return undefined;
  return work.indexOf(counter.statement) < work.indexOf(statement)
    ? exactly(line.start, '+', integer(1), 0)
    : line.start;
}
