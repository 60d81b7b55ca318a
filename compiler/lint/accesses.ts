// Picks the subscripts that are worth an analysis. Most are the counter of a loop from 1 to CARDINALITY, and are not.
import { unconverted } from '../analysis/facts/differences.js';
import { settingsOf } from '../analysis/facts/terms.js';
import type { ElementRead, ElementTarget, Expression, Statement, Variable } from '../ir/index.js';
import { rewriteStatement } from '../ir/rewrite.js';
import { yieldsOneRow } from '../ir/row-counts.js';
import { walker } from '../ir/walk.js';
import type { Outline, Step } from './outline.js';

export type Access = ElementRead | ElementTarget;

const GUARDS = new Set<Expression['kind']>(['case', 'and', 'or', 'coalesce']);

/** The elements that a statement is certain to read. */
function readsOf(node: Statement): Set<Expression> {
  const reads = new Set<Expression>();
  const walk = walker({
    expression(inner) {
      if (inner.kind === 'element') reads.add(inner);
      return !GUARDS.has(inner.kind);
    },
    relation: (inner) => yieldsOneRow(inner.kind === 'change' ? inner.source : inner),
    statement: () => false,
  });
  if (node.kind === 'loop') rewriteStatement({ ...node, until: undefined }, walk);
  else if (node.kind === 'if') rewriteStatement({ ...node, branches: node.branches.slice(0, 1) }, walk);
  else if (node.kind !== 'block') rewriteStatement(node, walk);
  return reads;
}

/** Whether the analysis can know anything of a subscript. */
function isSum(converted: Expression): boolean {
  const node = unconverted(converted);
  if (node.kind === 'arithmetic') return '+-'.includes(node.operator) && isSum(node.left) && isSum(node.right);
  return node.kind === 'variable' || node.kind === 'literal' || node.kind === 'cardinality';
}

/** The counter of `WHILE i <= limit`, if it starts at 1 and the limit is no constant or sum. */
function plainCounterOf(node: Statement, latest: ReadonlyMap<Variable, Expression>): Variable | undefined {
  const test = node.kind === 'loop' ? node.condition : undefined;
  if (test?.kind !== 'comparison' || (test.operator !== '<=' && test.operator !== '<')) return undefined;
  const [counter, limit] = [unconverted(test.left), unconverted(test.right)];
  const start = counter.kind === 'variable' ? latest.get(counter.variable) : undefined;
  const { kind } = (limit.kind === 'variable' && latest.get(limit.variable)) || limit;
  const isPlain = start?.kind === 'literal' && start.value === 1 && kind !== 'literal' && kind !== 'arithmetic';
  return isPlain && counter.kind === 'variable' ? counter.variable : undefined;
}

const hasElements = ({ elementTargets, expressions }: Step): boolean =>
  elementTargets.length > 0 || expressions.some(({ kind }) => kind === 'element');

export function findDoubtfulAccesses({ steps }: Outline): Map<Step, Access[]> {
  const doubtful = new Map<Step, Access[]>();
  if (!steps.some(hasElements)) return doubtful;
  const latest = new Map<Variable, Expression>();
  /** The step up to which each counter is as its loop tested it. */
  const testedUntil = new Map<Variable, number>();
  for (const step of steps) {
    const { node, at, expressions, elementTargets, writes } = step;
    const isDoubtful = ({ array, index }: Access): boolean => {
      const subscript = unconverted(index);
      const isCounter = subscript.kind === 'variable' && at < (testedUntil.get(subscript.variable) ?? 0);
      return array.type.kind === 'array' && !isCounter && isSum(subscript);
    };
    const reads = expressions.filter((each) => each.kind === 'element').filter(isDoubtful);
    const certain = reads.length > 0 ? readsOf(node) : undefined;
    const accesses = [...elementTargets.filter(isDoubtful), ...reads.filter((each) => certain?.has(each))];
    if (accesses.length > 0) doubtful.set(step, accesses);

    for (const variable of writes) testedUntil.delete(variable);
    for (const { variable, value } of settingsOf(node)) latest.set(variable, unconverted(value));
    const counter = plainCounterOf(node, latest);
    if (counter) testedUntil.set(counter, step.end);
  }
  return doubtful;
}
