import type { Hazards } from '../../ir/effects/hazards.js';
import type { Label, Statement, Variable } from '../../ir/index.js';
import { meet, type State } from './state.js';

/** A rewritten statement, and the state after it. That is undefined if control never gets there. */
export type Outcome<Node = Statement> = readonly [Node, State | undefined];

export interface Arrivals {
  leave?: State | undefined;
  iterate?: State | undefined;
}

export interface Flow {
  /** A state that knows nothing. */
  readonly blank: State;
  /** Variables that local procedures assign. */
  readonly volatile: ReadonlySet<Variable>;
  readonly arrivals: Map<Label, Arrivals>;
  /** What the CONTINUE handlers in scope may assign. Undefined if there are none. */
  readonly resumedWrites: ReadonlySet<Variable> | undefined;
  /** How many loops around this point are being iterated to a fixed point. */
  readonly loopDepth: number;
  /** Sees the state before each statement, and must leave it as it is. */
  readonly observe?: (node: Statement, state: State) => void;
}

/** Collects the states in which LEAVE and ITERATE reach a label. */
export function watchLabel(label: Label | undefined, flow: Flow): Arrivals {
  const arrivals: Arrivals = {};
  if (label) flow.arrivals.set(label, arrivals);
  return arrivals;
}

/** The state in which a CONTINUE handler resumes after a step that changed nothing, if that can happen. */
export const resumed = (before: State, { fails, warns }: Hazards, flow: Flow): State | undefined =>
  flow.resumedWrites && (fails || warns) ? before.copy().forget(flow.resumedWrites) : undefined;

/** Allows for a CONTINUE handler that runs in place of a step, or after it. */
export function withHandlers(before: State, after: State | undefined, hazards: Hazards, flow: Flow): State | undefined {
  const instead = resumed(before, hazards, flow);
  return instead ? meet(instead, after?.forget(flow.resumedWrites ?? [])) : after;
}
