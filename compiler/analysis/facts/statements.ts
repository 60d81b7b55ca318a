import { canWarn } from '../../ir/effects/endings.js';
import { expressionHazards, statementHazards } from '../../ir/effects/hazards.js';
import type { Block, If, Jump, Statement } from '../../ir/index.js';
import { type Rewriter, rewriteStatement } from '../../ir/rewrite.js';
import { writesOf } from '../writes.js';
import { applyAssignments, assignVariable } from './assign.js';
import { type Flow, type Outcome, resumed, watchLabel, withHandlers } from './flow.js';
import { runFor, runLoop, runTest } from './loops.js';
import { refine, refiner } from './refine.js';
import { meet, type State } from './state.js';

function runBlock(block: Block, entry: State, outer: Flow): Outcome {
  const arrivals = watchLabel(block.label, outer);
  let state = entry;
  const declarations = block.declarations.map(({ variable, value: written }) => {
    const value = refine(written, state);
    const failed = resumed(state, expressionHazards(value), outer)?.forget([variable]);
    assignVariable(variable, value, state);
    state = meet(state, failed) ?? state;
    return { variable, value };
  });

  // A handler or a local procedure can start anywhere, so it starts with no knowledge.
  const anywhere = <Owner extends { readonly body: readonly Statement[] }>(owner: Owner): Owner => ({
    ...owner,
    body: runStatements(owner.body, outer.blank.copy(), outer)[0],
  });
  const resuming = block.handlers.filter(({ action }) => action === 'continue');
  const resumedWrites = new Set([
    ...(outer.resumedWrites ?? []),
    ...writesOf(resuming.flatMap(({ body }) => body)),
    ...outer.volatile,
  ]);
  const flow = resuming.length > 0 ? { ...outer, resumedWrites } : outer;
  const exited =
    resuming.length < block.handlers.length
      ? state
          .copy()
          .forget(writesOf([block]))
          .forget(resumedWrites)
      : undefined;

  const [body, end] = runStatements(block.body, state, flow);
  const node = {
    ...block,
    declarations,
    procedures: block.procedures.map(anywhere),
    handlers: block.handlers.map(anywhere),
    body,
  };
  return [node, meet(end, exited, arrivals.leave)];
}

function runIf(written: If, entry: State, flow: Flow): Outcome {
  // Under a handler every test runs before the warning of any is handled, and no later test sees what that changes.
  const tests = [...(written.subject ? [written.subject.value] : []), ...written.branches.map(({ when }) => when)];
  const { warns } = expressionHazards(...tests);
  const changed = warns ? (flow.resumedWrites ?? []) : [];

  const subject = written.subject && { ...written.subject, value: refine(written.subject.value, entry) };
  const ends = [subject && resumed(entry, expressionHazards(subject.value), flow)];
  const runBranch = (statements: readonly Statement[], state: State): Statement[] => {
    const [body, end] = runStatements(statements, state.forget(changed), flow);
    ends.push(end);
    return body;
  };
  let rest = entry;
  const branches = written.branches.map((branch) => {
    const test = runTest(branch.when, rest, flow);
    rest = test.otherwise;
    ends.push(test.abandoned);
    return { ...branch, when: test.node, body: runBranch(branch.body, test.holds) };
  });
  const otherwise = runBranch(written.otherwise, rest);
  return [{ ...written, subject, branches, otherwise }, meet(...ends)];
}

function runJump(node: Jump, state: State, flow: Flow): Outcome {
  const arrivals = flow.arrivals.get(node.label);
  if (arrivals && node.kind !== 'goto') arrivals[node.kind] = meet(arrivals[node.kind], state);
  return [node, undefined];
}

const neverCompletes = (node: Statement): boolean =>
  node.kind === 'return' || (node.kind === 'signal' && !canWarn(node));

function targetRefiner(node: Statement, state: State, { volatile }: Flow): Rewriter['target'] {
  // One target can change the array of the next, so what is known before the statement does not hold for them all.
  if ('assignments' in node && node.assignments.length > 1) return (target) => target;
  // An output is assigned after the call, when a local procedure may have changed its array or its subscript.
  const isLocalCall = node.kind === 'call' && node.routine.schema === undefined;
  return refiner(isLocalCall ? state.copy().forget(volatile) : state).target;
}

function runSimple(written: Statement, state: State, flow: Flow): Outcome {
  const node = rewriteStatement(written, { ...refiner(state), target: targetRefiner(written, state, flow) });
  const hazards = statementHazards(node);
  const before = flow.resumedWrites && (hazards.fails || hazards.warns) ? state.copy() : state;
  if (node.kind === 'assign') applyAssignments(node.assignments, state);
  else state.forget(writesOf([node]));
  return [node, withHandlers(before, neverCompletes(node) ? undefined : state, hazards, flow)];
}

function runStatement(node: Statement, state: State, flow: Flow): Outcome {
  switch (node.kind) {
    case 'block':
      return runBlock(node, state, flow);
    case 'if':
      return runIf(node, state, flow);
    case 'loop':
      return runLoop(node, state, flow);
    case 'for':
      return runFor(node, state, flow);
    case 'leave':
    case 'iterate':
    case 'goto':
      return runJump(node, state, flow);
    case 'call': {
      const [call, after] = runSimple(node, state, flow);
      return [call, after?.forget(flow.volatile)];
    }
    default:
      return runSimple(node, state, flow);
  }
}

/** Rewrites statements with what is known on the way through them. It uses up `entry`. */
export function runStatements(statements: readonly Statement[], entry: State, flow: Flow): Outcome<Statement[]> {
  // A GOTO may arrive from anywhere in the list, so a landing knows only what the whole list leaves alone.
  const landed = statements.some(({ kind }) => kind === 'landing')
    ? entry
        .copy()
        .forget(writesOf(statements))
        .forget(flow.resumedWrites ?? [])
        .forget(flow.volatile)
    : undefined;
  let state: State | undefined = entry;
  const rewritten = statements.map((written) => {
    if (written.kind === 'landing') state = landed?.copy();
    if (!state || written.kind === 'landing') return written;
    flow.observe?.(written, state);
    const [node, after] = runStatement(written, state, flow);
    state = after;
    return node;
  });
  return [rewritten, state];
}
