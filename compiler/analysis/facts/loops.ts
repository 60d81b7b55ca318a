import { expressionHazards, hazardsOf } from '../../ir/effects/hazards.js';
import type { Expression, For, Loop } from '../../ir/index.js';
import { rewriteQuery } from '../../ir/rewrite.js';
import { writesOf } from '../writes.js';
import { unlessTrue, whenTrue } from './assume.js';
import { type Flow, type Outcome, resumed, watchLabel } from './flow.js';
import { refine, refiner } from './refine.js';
import { meet, type State } from './state.js';
import { runStatements } from './statements.js';

// Each level multiplies the passes over the innermost body. Deeper loops get one pass, with less knowledge.
export const DEEPEST_ITERATED = 4;
const PASSES_BEFORE_WIDENING = 1;

export interface Test {
  readonly node: Expression;
  readonly holds: State;
  readonly otherwise: State;
  /** Where a CONTINUE handler leaves the test's statement. */
  readonly abandoned: State | undefined;
}

export function runTest(written: Expression, state: State, flow: Flow): Test {
  const node = refine(written, state, new Map(), true);
  const hazards = expressionHazards(node);
  // The handler of a warning runs between the test and the branch.
  const changed = hazards.warns ? (flow.resumedWrites ?? []) : [];
  return {
    node,
    holds: whenTrue(node, state).forget(changed),
    otherwise: unlessTrue(node, state).forget(changed),
    abandoned: resumed(state, hazards, flow),
  };
}

interface Pass<Node> {
  readonly node: Node;
  readonly again: State | undefined;
  readonly exit: State | undefined;
}

/** Weakens the state at the head of a loop until one pass through the body keeps it true. */
function settle<Node extends Loop | For>(
  loop: Node,
  entry: State,
  flow: Flow,
  pass: (head: State, flow: Flow) => Pass<Node>,
): Outcome {
  const inner = { ...flow, loopDepth: flow.loopDepth + 1 };
  const head = entry.copy();
  if (inner.loopDepth > DEEPEST_ITERATED) {
    const { node, exit } = pass(
      head
        .forget(writesOf([loop]))
        .forget(flow.resumedWrites ?? [])
        .forget(flow.volatile),
      inner,
    );
    return [node, exit];
  }
  for (let passes = 1; ; passes++) {
    const { node, again, exit } = pass(head.copy(), inner);
    if (!again || !head.absorb(again, passes > PASSES_BEFORE_WIDENING)) return [node, exit];
  }
}

export const runLoop = (loop: Loop, entry: State, outer: Flow): Outcome =>
  settle(loop, entry, outer, (head, flow) => {
    const arrivals = watchLabel(loop.label, flow);
    const first = loop.condition && runTest(loop.condition, head, flow);
    const [body, end] = runStatements(loop.body, first?.holds ?? head, flow);
    const last = loop.until && end && runTest(loop.until, end, flow);
    return {
      node: { ...loop, condition: first?.node, body, until: last?.node ?? loop.until },
      again: meet(last?.otherwise ?? end, arrivals.iterate),
      exit: meet(first?.otherwise, first?.abandoned, last?.holds, last?.abandoned, arrivals.leave),
    };
  });

export function runFor(loop: For, entry: State, outer: Flow): Outcome {
  const query = rewriteQuery(loop.query, refiner(entry));
  const hazards = hazardsOf((walk) => walk.relation(query.relation));
  const start = resumed(entry, hazards, outer) ?? entry;
  return settle(loop, start, outer, (head, flow) => {
    const arrivals = watchLabel(loop.label, flow);
    const [body, end] = runStatements(loop.body, head.copy(), flow);
    // An error in the query may come after any row.
    const exit = meet(head, resumed(head, hazards, flow), arrivals.leave);
    return { node: { ...loop, query, body }, again: meet(end, arrivals.iterate), exit };
  });
}
