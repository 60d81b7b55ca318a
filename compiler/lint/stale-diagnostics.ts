// SQLSTATE and SQLCODE describe only the latest statement, and a SET or the test of an IF is one.

import { staleDiagnostics } from '../diagnostics/catalogue/control-flow.js';
import { ANY_ERROR } from '../ir/effects/handling.js';
import { failsItself } from '../ir/effects/hazards.js';
import type { DiagnosticsRead, Expression, Statement } from '../ir/index.js';
import { lineOf, type Span } from '../syntax/source.js';
import { mayResume } from './cover.js';
import { isJump, type Outline, type Step } from './outline.js';

/** The statement that has reset the diagnostics on each path to here, if one has. */
type Reset = Statement | undefined;

const SUBJECTS: Partial<Record<DiagnosticsRead['item'], string>> = {
  sqlstate: 'SQLSTATE',
  sqlcode: 'SQLCODE',
  message: 'The message',
  tokens: 'The token string',
};

const subjectOf = (node: Expression): string | undefined =>
  node.kind === 'diagnostics' && !node.stacked ? SUBJECTS[node.item] : undefined;

/** Whether the step may leave a condition of its own, for the next statement to read. */
function mayLeaveCondition(step: Step): boolean {
  const { expressions, writes, hasQuery, isDetached } = step;
  if (hasQuery || writes.some(({ name }) => name === 'SQLSTATE' || name === 'SQLCODE')) return true;
  if (expressions.some(({ kind }) => kind === 'invoke' || kind === 'unsupported')) return true;
  // What a handler wants is the condition that started it.
  if (isDetached) return false;
  if (expressions.some((node) => node.kind === 'apply' && node.operation.warns)) return true;
  return mayResume(ANY_ERROR, step.cover) && (step.elementTargets.length > 0 || expressions.some(failsItself));
}

function warnOfReads({ expressions }: Step, span: Span, reset: Reset, { reporter }: Outline): void {
  const subject = reset && expressions.map(subjectOf).find(Boolean);
  const cause = reset?.kind === 'assign' ? 'SET' : 'test';
  if (reset && subject) reporter.report(span, staleDiagnostics(subject, cause, lineOf(reset.span)));
}

function pass(step: Step, before: Reset, outline: Outline): Reset {
  const { node } = step;
  const own = (): Reset => (mayLeaveCondition(step) ? undefined : node);
  // A loop is entered with the codes as they should be. It is the later tests that can miss a condition.
  if (node.kind !== 'loop' && node.kind !== 'block') warnOfReads(step, node.span, before, outline);
  switch (node.kind) {
    case 'assign':
      return own();
    case 'get-diagnostics':
      return before;
    case 'block': {
      for (const { body } of [...node.handlers, ...node.procedures]) follow(body, undefined, outline);
      const end = follow(node.body, before, outline);
      const hasOneEnd = node.handlers.length === 0 && !node.label;
      // An empty block also stands for a statement that changes nothing here, such as LOCK TABLE, but can fail.
      return hasOneEnd && node.body.length > 0 ? end : undefined;
    }
    case 'if': {
      const tested = own();
      const ends = [...node.branches.map(({ body }) => body), node.otherwise].map((body) => {
        const end = follow(body, tested, outline);
        const last = body.at(-1);
        const step = last && outline.stepOf.get(last);
        return step && isJump(step) && step.node.kind !== 'signal' ? tested : end;
      });
      return ends.every(Boolean) ? tested : undefined;
    }
    case 'loop':
      warnOfReads(step, node.span, follow(node.body, node.condition && own(), outline), outline);
      return undefined;
    case 'for':
      follow(node.body, undefined, outline);
      return undefined;
    default:
      return undefined;
  }
}

function follow(statements: readonly Statement[], entry: Reset, outline: Outline): Reset {
  return statements.reduce((reset, node) => {
    const step = outline.stepOf.get(node);
    return step && pass(step, reset, outline);
  }, entry);
}

export function lintStaleDiagnostics(outline: Outline): void {
  if (outline.steps.some(({ expressions }) => expressions.some(subjectOf)))
    follow(outline.statements, undefined, outline);
}
