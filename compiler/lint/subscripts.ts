// Subscripts that are out of range whenever their statement runs, or on the first or last pass of a loop.
import { applyAssignments } from '../analysis/facts/assign.js';
import { whenTrue } from '../analysis/facts/assume.js';
import { distance } from '../analysis/facts/differences.js';
import { DEEPEST_ITERATED } from '../analysis/facts/loops.js';
import { refine } from '../analysis/facts/refine.js';
import { State } from '../analysis/facts/state.js';
import { runStatements } from '../analysis/facts/statements.js';
import { ZERO } from '../analysis/facts/zone.js';
import { type SubscriptFault, subscriptOutOfRange } from '../diagnostics/catalogue/arrays.js';
import { not } from '../ir/build.js';
import type { Expression, Loop, Statement, Variable } from '../ir/index.js';
import { bottomUp } from '../ir/walk.js';
import { type Access, findDoubtfulAccesses } from './accesses.js';
import { isJump, type Outline, type Step, stepsIn, variablesIn } from './outline.js';
import { type Slice, sliceOf } from './slice.js';

type Pass = 'first' | 'last' | undefined;

/** The `i + 1` or `i - 1` of a statement that counts. */
function countOf(node: Statement): { variable: Variable; next: Expression } | undefined {
  const [only] = node.kind === 'assign' ? node.assignments : [];
  if (only?.target.kind !== 'variable') return undefined;
  const { variable } = only.target;
  const next = only.value.kind === 'rescale' ? only.value.operand : only.value;
  if (next.kind !== 'arithmetic' || (next.operator !== '+' && next.operator !== '-')) return undefined;
  const left = next.left.kind === 'retype' ? next.left.operand : next.left;
  const isStep = left.kind === 'variable' && left.variable === variable && next.right.kind === 'literal';
  return isStep && next.right.value === 1 ? { variable, next } : undefined;
}

function faultOf(access: Access, index: Expression, maximum: number, state: State): SubscriptFault | undefined {
  const [least, most] = [-distance(index, ZERO, -1, state), distance(index, ZERO, 1, state)];
  // The bounds cross for a null subscript.
  if (least > most) return undefined;
  if (most < 1 || least > maximum) {
    // The checker has reported a constant.
    if (index.kind === 'literal') return undefined;
    return most < 1 ? 'below' : 'above';
  }
  const { array } = access;
  const isRead = 'nullable' in access;
  const term = isRead && array.kind === 'variable' ? state.terms.get(array.variable) : undefined;
  // A null array has no elements either, but reading one gives null.
  if (term === undefined || state.zone.bound(term, ZERO) <= 0) return undefined;
  return distance(index, term, -1, state) < 0 ? 'past-the-end' : undefined;
}

class Subscripts {
  readonly #outline: Outline;
  readonly #accesses: ReadonlyMap<Step, readonly Access[]>;
  readonly #slice: Slice;

  constructor(outline: Outline, accesses: ReadonlyMap<Step, readonly Access[]>) {
    this.#outline = outline;
    this.#accesses = accesses;
    this.#slice = sliceOf(new Set(accesses.keys()), outline);
  }

  run(): void {
    const blank = new State(this.#slice.terms);
    // Each loop gets one pass, which knows its test and what it leaves alone.
    runStatements(this.#slice.statements, blank.copy(), {
      blank,
      volatile: new Set(),
      arrivals: new Map(),
      resumedWrites: undefined,
      loopDepth: DEEPEST_ITERATED,
      observe: (node, state) => {
        this.#judge(node, state, undefined);
        if (node.kind === 'loop') this.#judgeEnds(node, state);
      },
    });
  }

  #judge(node: Statement, state: State, pass: Pass): void {
    const step = this.#slice.origins.get(node);
    if (!step) return;
    for (const access of this.#accesses.get(step) ?? []) {
      const maximum = access.array.type.kind === 'array' ? access.array.type.maxCardinality : 0;
      const fault = faultOf(access, refine(this.#slice.blur(access.index), state), maximum, state);
      if (fault && state.zone.isPossible())
        this.#outline.reporter.report(access.span, subscriptOutOfRange(fault, maximum, pass));
    }
  }

  #judgeEnds(loop: Loop, entry: State): void {
    const step = this.#slice.origins.get(loop);
    const length = loop.body.findLastIndex((node) => this.#hasAccess(node)) + 1;
    if (!step || length === 0) return;
    const leading = loop.body.slice(0, length);
    const { condition } = loop;
    const holding = (test: Expression, state: State): State => whenTrue(refine(test, state), state);
    this.#judgePass(leading, condition ? holding(condition, entry) : entry.copy(), 'first');
    if (condition?.kind !== 'comparison' || !/^[<>]=?$/.test(condition.operator)) return;

    const writes = stepsIn(step, this.#outline).flatMap((inner) => inner.writes);
    const tested = variablesIn(step);
    const [counter, ...others] = writes.filter((variable) => tested.includes(variable));
    const count = loop.body.map(countOf).find((each) => each && each.variable === counter);
    if (!count || others.length > 0) return;
    const stepped = bottomUp({
      expression: (node) => (node.kind === 'variable' && node.variable === counter ? count.next : node),
    });
    const head = holding(condition, entry.copy().forget(writes));
    this.#judgePass(leading, holding(not(stepped.expression(condition)), head), 'last');
  }

  #hasAccess(node: Statement): boolean {
    const step = this.#slice.origins.get(node);
    return step !== undefined && this.#accesses.has(step);
  }

  /** Follows the statements that a pass is certain to reach. */
  #judgePass(body: readonly Statement[], state: State, pass: Pass): void {
    for (const node of body) {
      const step = this.#slice.origins.get(node);
      if (!step || node.kind === 'landing') return;
      this.#judge(node, state, pass);
      const steps = [step, ...stepsIn(step, this.#outline)];
      if (steps.some(isJump)) return;
      if (node.kind === 'assign')
        applyAssignments(
          node.assignments.map((each) => ({ ...each, value: refine(each.value, state) })),
          state,
        );
      else state.forget(steps.flatMap(({ writes }) => writes));
    }
  }
}

export function lintSubscripts(outline: Outline): void {
  const accesses = findDoubtfulAccesses(outline);
  if (accesses.size > 0) new Subscripts(outline, accesses).run();
}
