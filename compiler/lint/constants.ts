// Constants that cannot fit where they go.
import { lengthIn } from '../../runtime/strings/units.js';
import { certainOverflow, certainTruncation } from '../diagnostics/catalogue/pitfalls.js';
import type { Problem } from '../diagnostics/problem.js';
import { describeType } from '../ir/describe-type.js';
import type { Apply, Expression } from '../ir/index.js';
import { includes, typeRange, uncheckedRange } from '../ir/range.js';
import type { Rewriter } from '../ir/rewrite.js';
import { walker } from '../ir/walk.js';
import type { Span } from '../syntax/source.js';
import { isJoin } from '../values/strings/concatenate.js';
import type { Outline, Step } from './outline.js';

/** The constant pieces of a string, which it cannot be shorter than. */
function constantParts(node: Expression): string {
  if (node.kind === 'literal') return typeof node.value === 'string' ? node.value : '';
  if (node.kind === 'retype') return constantParts(node.operand);
  return node.kind === 'apply' && isJoin(node.operation) ? node.operands.map(constantParts).join('') : '';
}

function truncationIn({ operation, operands: [text], constants: [room, rule], type }: Apply): Problem | undefined {
  if (operation.runtime !== 'fitString' || rule === 'cast' || type.kind !== 'string') return undefined;
  if (!text || typeof room !== 'number') return undefined;
  const length = lengthIn(constantParts(text).trimEnd(), type.units);
  if (length <= room) return undefined;
  return certainTruncation(text.kind === 'literal' ? `${length}` : `${length} or more`, room, !operation.total);
}

function isConstant(node: Expression): boolean {
  if (node.kind === 'arithmetic') return isConstant(node.right) && isConstant(node.left);
  if (node.kind === 'rescale' || node.kind === 'retype') return isConstant(node.operand);
  return node.kind === 'literal' && node.value !== null;
}

function problemIn(node: Expression): Problem | undefined {
  if (node.kind === 'apply') return truncationIn(node);
  if ((node.kind !== 'rescale' && node.kind !== 'arithmetic') || !isConstant(node)) return undefined;
  const { min, max } = uncheckedRange(node);
  const overflows = min === max && !includes(typeRange(node.type), min);
  return overflows ? certainOverflow(describeType(node.type), node.kind === 'arithmetic') : undefined;
}

/** Expressions have no place of their own. In a block, they belong to a variable or a cursor. */
function placesIn({ node }: Step): Map<Expression, Span> {
  const places = new Map<Expression, Span>();
  const marking = (span: Span): Rewriter => walker({ expression: (inner) => places.set(inner, span) });
  if (node.kind === 'if') for (const { when, span } of node.branches) marking(span).expression(when);
  if (node.kind !== 'block') return places;
  for (const { variable, value } of node.declarations) marking(variable.span).expression(value);
  for (const { variable, query } of node.cursors) if (query) marking(variable.span).relation(query.relation);
  return places;
}

export function lintConstants({ steps, reporter }: Outline): void {
  for (const step of steps) {
    let places: Map<Expression, Span> | undefined;
    for (const node of step.expressions) {
      const problem = problemIn(node);
      if (!problem) continue;
      places ??= placesIn(step);
      reporter.report(places.get(node) ?? step.node.span, problem);
    }
  }
}
