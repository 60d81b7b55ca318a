// A handler for SQLEXCEPTION after which nobody can tell that it ran.
import { swallowedException } from '../diagnostics/catalogue/control-flow.js';
import type { Handler } from '../ir/index.js';
import { type Outline, type Step, stepsOf } from './outline.js';

function leavesNoTrace({ node, expressions }: Step, { observations: { declared, read } }: Outline): boolean {
  if (expressions.some(({ kind }) => kind === 'invoke' || kind === 'unsupported')) return false;
  if (node.kind !== 'assign' && node.kind !== 'get-diagnostics') return node.kind === 'block';
  return node.assignments.every(
    ({ target }) => target.kind === 'variable' && declared.has(target.variable) && !read.has(target.variable),
  );
}

function lintHandler({ conditions, body, span }: Handler, outline: Outline): void {
  if (!conditions.some(({ kind }) => kind === 'exception')) return;
  const steps = stepsOf(body, outline);
  if (!steps.every((step) => leavesNoTrace(step, outline))) return;
  outline.reporter.report(span, swallowedException(steps.flatMap(({ writes }) => writes)[0]?.name));
}

export function lintHandlers(outline: Outline): void {
  for (const { handlers } of outline.blocks) for (const handler of handlers) lintHandler(handler, outline);
}
