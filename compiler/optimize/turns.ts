// How many turns a loop takes if nothing in its body ends it early, as an expression that can stand before the loop.
import { unconverted } from '../analysis/facts/differences.js';
import { isWhole } from '../analysis/facts/terms.js';
import { writesOf } from '../analysis/writes.js';
import { integer, OPPOSITES, read } from '../ir/build.js';
import type { Column, Expression, For, Loop, Relation, Statement, Variable } from '../ir/index.js';
import { BIGINT } from '../ir/types.js';
import { exactly } from './unlimited.js';

/** The variable that one statement of a turn moves by 1 or -1. */
export interface Counter {
  readonly variable: Variable;
  readonly step: number;
  readonly statement: Statement;
  /** All the variables that a turn may change. */
  readonly written: ReadonlySet<Variable>;
}

export interface Turns {
  /** Null or below 1 where the number is not known after all. */
  readonly count: Expression;
  /** The statements of a turn, without the test that ends the loop. */
  readonly work: readonly Statement[];
  /** The columns that hold the number of the turn. */
  readonly numbering: readonly Column[];
  readonly counter?: Counter;
}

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

const cardinalityOf = (array: Variable): Expression => ({
  kind: 'cardinality',
  type: BIGINT,
  nullable: true,
  array: read(array),
});

/** A limit that the loop leaves alone, without the facts that hold only where it is tested. */
export function fixedLimit(node: Expression, written: ReadonlySet<Variable>): Expression | undefined {
  if (node.kind === 'literal') return node;
  const inner = node.kind === 'cardinality' ? node.array : node;
  if (inner.kind !== 'variable' || written.has(inner.variable)) return undefined;
  return node.kind === 'cardinality' ? cardinalityOf(inner.variable) : read(inner.variable);
}

interface Exit {
  /** The loop goes on while it is true or, with `ends`, until it is. */
  readonly test: Expression;
  readonly ends: boolean;
  readonly work: readonly Statement[];
}

/** For a test that compares a counter with a limit. */
function countedTurns({ test, ends, work }: Exit, volatile: ReadonlySet<Variable>): Turns | undefined {
  if (test.kind !== 'comparison' || !isWhole(test.left) || !isWhole(test.right)) return undefined;
  if (test.operator === 'distinct' || test.operator === 'not-distinct') return undefined;
  const operator = ends ? OPPOSITES[test.operator] : test.operator;
  const counter = variableIn(test.left);
  const written = new Set([...writesOf(work), ...volatile]);
  const limit = fixedLimit(unconverted(test.right), written);
  if (!counter || !limit || volatile.has(counter)) return undefined;
  const [stepping, ...others] = work.filter((node) => writesOf([node]).has(counter));
  const step = others.length === 0 ? stepOf(stepping, counter) : undefined;
  if (!stepping || !step || operator[0] !== (step === '+' ? '<' : '>') || operator === '<>') return undefined;

  const [left, right] = step === '+' ? [limit, read(counter)] : [read(counter), limit];
  const gap = exactly(left, '-', right, 0);
  return {
    count: operator.length === 1 ? gap : exactly(gap, '+', integer(1), 0),
    work,
    numbering: [],
    counter: { variable: counter, step: step === '+' ? 1 : -1, statement: stepping, written },
  };
}

/** The test of `IF test THEN LEAVE loop; END IF`. */
function exitTest(node: Statement | undefined, { label }: Loop): Expression | undefined {
  if (node?.kind !== 'if' || node.subject || node.branches.length > 1 || node.otherwise.length > 0) return undefined;
  const [branch] = node.branches;
  const [only, second] = branch?.body ?? [];
  return only?.kind === 'leave' && only.label === label && !second ? branch?.when : undefined;
}

function exitOf(loop: Loop): Exit | undefined {
  const { condition, until, body } = loop;
  if (condition) return { test: condition, ends: false, work: body };
  if (until) return { test: until, ends: true, work: body };
  const [first, last] = [exitTest(body[0], loop), exitTest(body.at(-1), loop)];
  if (first) return { test: first, ends: true, work: body.slice(1) };
  return last && { test: last, ends: true, work: body.slice(0, -1) };
}

/** A query that gives one row for each element of an array. */
function scanTurns(node: Relation, work: readonly Statement[]): Turns | undefined {
  if (node.kind === 'project') {
    const turns = scanTurns(node.input, work);
    const aliases = node.bindings.filter(
      ({ value }) => value.kind === 'column' && turns?.numbering.includes(value.column),
    );
    return turns && { ...turns, numbering: [...turns.numbering, ...aliases.map(({ column }) => column)] };
  }
  const array = node.kind === 'unnest' && node.arrays.length === 1 ? node.arrays[0]?.array : undefined;
  if (node.kind !== 'unnest' || array?.kind !== 'variable' || array.type.kind !== 'array') return undefined;
  return {
    count: cardinalityOf(array.variable),
    work,
    numbering: node.position && !node.isReversed ? [node.position] : [],
  };
}

/** `volatile` are the variables that a CALL of a local procedure may change. */
export function turnsOf(loop: Loop | For, volatile: ReadonlySet<Variable>): Turns | undefined {
  if (loop.kind === 'for') return scanTurns(loop.query.relation, loop.body);
  const exit = exitOf(loop);
  return exit && countedTurns(exit, volatile);
}
