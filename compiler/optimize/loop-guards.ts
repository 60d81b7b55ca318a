// `WHILE i <= n` tests once, before the loop, that `n` is not null. A second way out of a loop can make V8 box a sum on
// every turn.
import { strictOperands } from '../analysis/facts/assume.js';
import { conjunctsOf } from '../ir/conjuncts.js';
import { canFail } from '../ir/effects/hazards.js';
import type { Expression, Loop, RoutineDefinition, Variable } from '../ir/index.js';
import { bottomUp } from '../ir/walk.js';
import { changeLoops, isStable } from './stability.js';

/** The variables that make a test unknown if they are null, and may be. */
function nullableIn(node: Expression): Variable[] {
  if (node.kind === 'variable') return node.nullable ? [node.variable] : [];
  return strictOperands(node).flatMap(nullableIn);
}

function guard(loop: Loop, written: ReadonlySet<Variable>): Loop {
  const { condition } = loop;
  if (!condition || canFail(condition) || !isStable((walk) => walk.expression(condition), new Set())) return loop;
  const requires = [...new Set(conjunctsOf(condition).flatMap(nullableIn))].filter((each) => !written.has(each));
  if (requires.length === 0) return loop;
  const certain = bottomUp({
    expression: (node) =>
      node.kind === 'variable' && requires.includes(node.variable) ? { ...node, nullable: false } : node,
  });
  return { ...loop, requires, condition: certain.expression(condition) };
}

export const guardLoops = (definition: RoutineDefinition): RoutineDefinition =>
  changeLoops(definition, (loop, written) => (loop.kind === 'loop' ? guard(loop, written) : loop));
