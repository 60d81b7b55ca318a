// Follows the paths through a body, for code that none reaches and for results that some path does not give.
import * as problems from '../diagnostics/catalogue/control-flow.js';
import { isCompletionState } from '../ir/effects/endings.js';
import { ANY_ERROR } from '../ir/effects/handling.js';
import type { Block, For, Label, Loop, Parameter, Return, Routine, Signal, Statement, Variable } from '../ir/index.js';
import { lineOf, type Span, textOf } from '../syntax/source.js';
import { alwaysRepeats } from './constant-tests.js';
import { mayResume } from './cover.js';
import { isPlaceholder, type Outline, type Step } from './outline.js';

/** One bit for each result that some path to here has yet to give. Undefined where no path leads. */
type Owed = bigint | undefined;

const RETURN_VALUE = 1n;
/** For a path that may be impossible or reports a failure. It keeps code reachable, and owes nothing. */
const EXCUSED = 0n;

const join = (a: Owed, b: Owed): Owed => (a === undefined || b === undefined ? (a ?? b) : a | b);

class Paths {
  /** Each RETURN, and what is owed there. */
  readonly returns: [Return, bigint][] = [];
  readonly #outline: Outline;
  readonly #bits: ReadonlyMap<Variable, bigint>;
  /** What the jumps to each label owe. That of a GOTO is not the one that LEAVE names. */
  readonly #leaving = new Map<Label | undefined, Owed>();
  readonly #repeating = new Map<Label | undefined, Owed>();

  constructor(outline: Outline, bits: ReadonlyMap<Variable, bigint>) {
    this.#outline = outline;
    this.#bits = bits;
  }

  follow(statements: readonly Statement[], entry: bigint): Owed {
    let owed: Owed = entry;
    let last: Statement | undefined;
    for (const node of statements) {
      const step = this.#outline.stepOf.get(node);
      if (node.kind === 'landing') owed = join(owed ?? EXCUSED, this.#leaving.get(node.label));
      else if (owed !== undefined && step) [owed, last] = [this.#pass(step, owed), node];
      else if (last && !isFormality(node, statements.at(-1))) {
        this.#outline.reporter.report(node.span, problems.unreachableCode(lineOf(last.span)));
        last = undefined;
      }
    }
    return owed;
  }

  #pass(step: Step, before: bigint): Owed {
    const { node, writes } = step;
    const owed = writes.reduce((rest, variable) => rest & ~(this.#bits.get(variable) ?? 0n), before);
    switch (node.kind) {
      case 'block':
        return this.#block(node, owed);
      case 'if':
        return [...node.branches.map(({ body }) => body), node.otherwise]
          .map((body) => this.follow(body, owed))
          .reduce(join, afterError(step));
      case 'loop':
      case 'for':
        return join(this.#loop(node, owed), node.kind === 'loop' && !node.until ? undefined : afterError(step));
      case 'leave':
      case 'goto':
      case 'iterate': {
        const arrivals = node.kind === 'iterate' ? this.#repeating : this.#leaving;
        arrivals.set(node.label, join(arrivals.get(node.label), owed));
        return undefined;
      }
      case 'return':
        this.returns.push([node, owed]);
        return node.value && node.value.kind !== 'literal' ? afterError(step) : undefined;
      case 'signal':
      case 'resignal':
        return afterSignal(node, step, owed);
      default:
        return owed;
    }
  }

  #block({ label, handlers, body }: Block, owed: bigint): Owed {
    const end = this.follow(body, owed);
    const exits = handlers.map(({ action, body }) => {
      const after = this.follow(body, action === 'continue' ? EXCUSED : owed & RETURN_VALUE);
      return action === 'continue' ? undefined : after;
    });
    return [...exits, this.#leaving.get(label)].reduce(join, end);
  }

  /** A loop that fills a result is taken to run at least once. */
  #loop(node: Loop | For, owed: bigint): Owed {
    const end = join(this.follow(node.body, owed), this.#repeating.get(node.label));
    const left = this.#leaving.get(node.label);
    if (node.kind === 'loop' && !node.condition && !node.until) return left;
    if (node.kind === 'loop' && alwaysRepeats(node)) return left ?? EXCUSED;
    return join(left, node.kind === 'loop' && node.until ? end : (end ?? owed));
  }
}

const afterError = (step: Step): Owed => (mayResume(ANY_ERROR, step.cover) ? EXCUSED : undefined);

function afterSignal({ sqlstate: given, conditionId: id }: Signal, step: Step, owed: bigint): Owed {
  if (given?.kind !== 'literal') return EXCUSED;
  const sqlstate = String(given.value);
  if (isCompletionState(sqlstate)) return owed & RETURN_VALUE;
  return mayResume({ isError: true, sqlstate, id }, step.cover) ? EXCUSED : undefined;
}

/** A closing RETURN, an empty statement, or a jump or signal that the checker has added. */
function isFormality(node: Statement, last: Statement | undefined): boolean {
  if (last?.kind === 'return' && node.span.end === last.span.end) return true;
  if (node.kind === 'block') return node.body.length === 0;
  return (node.kind === 'goto' && node.label.name === '') || (node.kind === 'signal' && node.sqlcode !== undefined);
}

/** The END of a block, or else the whole statement. */
function endOf({ kind, span }: Statement): Span {
  const at = kind === 'block' ? textOf(span).search(/\bEND(\s+\S+)?$/i) : 0;
  return { ...span, start: span.start + Math.max(at, 0) };
}

function lintRoutine(routine: Routine, body: readonly Statement[], outline: Outline): void {
  const { writers, observations, reporter } = outline;
  const outputs = (isPlaceholder(outline) ? [] : routine.parameters).filter(({ mode }) => mode === 'out');
  // What a handler or a local procedure sets is not meant to be set on each path, and nor is an array that is filled.
  const isFollowed = (output: Parameter): boolean =>
    writers.get(output)?.every((step) => !step.isDetached && step.elementTargets.length === 0) ?? false;
  const bits = new Map(outputs.filter(isFollowed).map((output, at) => [output, 2n << BigInt(at)]));
  const all = (2n << BigInt(bits.size)) - 1n;

  const paths = new Paths(outline, bits);
  const fallingOff = paths.follow(body, all) ?? EXCUSED;
  const last = body.at(-1);
  if (routine.returns.kind === 'scalar' && fallingOff & RETURN_VALUE && last)
    reporter.report(endOf(last), problems.missingReturn(routine.name));

  const closing = last?.kind === 'block' ? last.body.at(-1) : last;
  const atEnd = fallingOff | (paths.returns.find(([node]) => node === closing)?.[1] ?? EXCUSED);
  const isNormal = ([{ value }, owed]: [Return, bigint]): boolean =>
    owed === all && (!value || (value.kind === 'literal' && value.value === 0));
  const early = paths.returns.find(isNormal)?.[0];
  for (const output of outputs) {
    const bit = bits.get(output);
    const report = (path?: string): void => reporter.report(output.span, problems.unsetOutput(output.name, path));
    if (!observations.set.has(output) && !writers.has(output)) report();
    else if (bit && atEnd & bit) report('the end');
    else if (bit && early) report(`the RETURN at line ${lineOf(early.span)}`);
  }
}

export function lintPaths(outline: Outline): void {
  const { routines, statements } = outline;
  if (routines[0]?.body !== statements) new Paths(outline, new Map()).follow(statements, EXCUSED);
  for (const { routine, body } of routines) lintRoutine(routine, body, outline);
}
