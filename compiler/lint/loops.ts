// Loops that nothing can end: their tests see no change, or none that the last row of a cursor brings.
import { isChangeable } from '../analysis/changeable.js';
import { endlessLoop, uncheckedFetch } from '../diagnostics/catalogue/control-flow.js';
import { ANY_ERROR, ANY_WARNING, type Expected } from '../ir/effects/handling.js';
import type { Expression, Handler, Loop, Variable } from '../ir/index.js';
import { alwaysRepeats } from './constant-tests.js';
import { handlersFor } from './cover.js';
import { isJump, type Outline, type Step, stepsIn, stepsOf, variablesIn } from './outline.js';

const NOT_FOUND: Expected = { isError: false, sqlstate: '02000' };

const mayChange = ({ expressions, hasQuery }: Step, changes: (node: Expression) => boolean): boolean =>
  hasQuery || expressions.some((node) => node.kind === 'unsupported' || changes(node));

/** The jumps that may take control out of a loop. ITERATE does if it names a loop around that one. */
function waysOut(loop: Step, inner: readonly Step[]): Set<Step> {
  const ownLabels = new Set([loop, ...inner].map(({ node }) => 'body' in node && node.label));
  return new Set(inner.filter(isJump).filter(({ node }) => node.kind !== 'iterate' || !ownLabels.has(node.label)));
}

/** What a handler does for the loops that it covers. */
interface Handling {
  readonly leaves: boolean;
  readonly clears: boolean;
  readonly calls: boolean;
  readonly writes: ReadonlySet<Variable>;
}

const handlings = new WeakMap<Handler, Handling>();

const hasCall = (steps: readonly Step[]): boolean => steps.some(({ node }) => node.kind === 'call');

function handlingOf(handler: Handler, outline: Outline): Handling {
  let handling = handlings.get(handler);
  if (!handling) {
    const steps = stepsOf(handler.body, outline);
    handling = {
      leaves: handler.action !== 'continue' || steps.some(isJump),
      clears: steps.some(({ node }) => node.kind === 'assign'),
      calls: hasCall(steps),
      writes: new Set(steps.flatMap(({ writes }) => writes)),
    };
    handlings.set(handler, handling);
  }
  return handling;
}

/** The loop and the IF statements around its ways out. Undefined if a way out has no test. */
function testsOf(loop: Step, inner: readonly Step[]): Step[] | undefined {
  const tests = [loop];
  const exits = waysOut(loop, inner);
  let guardedUntil = 0;
  let nextWayOut = Number.POSITIVE_INFINITY;
  for (const step of inner.toReversed()) {
    if (exits.has(step)) nextWayOut = step.at;
    if (step.node.kind === 'if' && nextWayOut < step.end) tests.push(step);
  }
  for (const step of inner) {
    if (step.node.kind === 'if') guardedUntil = Math.max(guardedUntil, step.end);
    if (exits.has(step) && step.at >= guardedUntil) return undefined;
  }
  return tests;
}

function isBlindTo(fetch: Step, loop: Step, inner: readonly Step[], outline: Outline): boolean {
  const [handler] = handlersFor(NOT_FOUND, fetch.cover);
  const handling = handler && handlingOf(handler, outline);
  // A local procedure may set any variable.
  if (handling?.leaves || (outline.routines.length > 1 && (handling?.calls || hasCall(inner)))) return false;
  const written = new Set(inner.flatMap(({ node, writes }) => (node.kind === 'fetch' ? [] : writes)));
  const changes = (node: Expression): boolean => {
    if (node.kind === 'diagnostics') return !handling?.clears;
    return (node.kind === 'variable' && handling?.writes.has(node.variable)) || isChangeable(node, written);
  };
  return testsOf(loop, inner)?.every((test) => !mayChange(test, changes)) ?? false;
}

/** The first FETCH that the loop repeats, unless the loop also opens a cursor or holds another loop around it. */
function fetchOf(inner: readonly Step[]): Step | undefined {
  let nestedUntil = 0;
  for (const step of inner) {
    if (step.at < nestedUntil) continue;
    if (step.node.kind === 'fetch') return step;
    if (step.node.kind === 'open' || step.node.kind === 'allocate') break;
    if (step.node.kind === 'loop') nestedUntil = step.end;
  }
  return undefined;
}

function isEndless(loop: Step, node: Loop, inner: readonly Step[], detached: Set<Variable>, outline: Outline): boolean {
  if (waysOut(loop, inner).size > 0) return false;
  const reads = variablesIn(loop);
  const written = new Set([...inner.flatMap(({ writes }) => writes), ...reads.filter((each) => detached.has(each))]);
  if (mayChange(loop, (each) => isChangeable(each, written))) return false;
  const ends = (expected: Expected): boolean =>
    handlersFor(expected, loop.cover).some((each) => handlingOf(each, outline).leaves);
  if (ends(ANY_WARNING)) return false;
  if (reads.length > 0) return true;
  // With a constant test, it may be meant to serve for ever, or until something fails.
  const isConstant = (!node.condition && !node.until) || alwaysRepeats(node);
  return (
    isConstant && !ends(ANY_ERROR) && inner.every((step) => step.node.kind === 'assign' || step.node.kind === 'if')
  );
}

export function lintLoops(outline: Outline): void {
  const { steps, reporter } = outline;
  let detached: Set<Variable> | undefined;
  for (const loop of steps) {
    const { node } = loop;
    if (node.kind !== 'loop') continue;
    const inner = stepsIn(loop, outline);
    const fetch = fetchOf(inner);
    detached ??= new Set(steps.flatMap(({ isDetached, writes }) => (isDetached ? writes : [])));
    if (fetch && isBlindTo(fetch, loop, inner, outline)) {
      reporter.report(fetch.node.span, uncheckedFetch(handlersFor(NOT_FOUND, fetch.cover).length > 0));
    } else if (isEndless(loop, node, inner, detached, outline)) {
      reporter.report(node.span, endlessLoop([...new Set(variablesIn(loop).map(({ name }) => name))]));
    }
  }
}
