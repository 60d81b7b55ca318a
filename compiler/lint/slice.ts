// The analysis of facts is too slow to run on all that is checked. It gets only what bears on the subscripts.
import { chooseTerms, type Terms } from '../analysis/facts/terms.js';
import { literal, unsupported } from '../ir/build.js';
import type { Expression, Statement } from '../ir/index.js';
import { type Rewriter, rewriteExpression, rewriteStatement, rewriteTarget } from '../ir/rewrite.js';
import { BOOLEAN } from '../ir/types.js';
import { isJump, type Outline, type Step } from './outline.js';

export interface Slice {
  readonly terms: Terms;
  readonly statements: readonly Statement[];
  /** The step that each statement of the slice stands for. */
  readonly origins: ReadonlyMap<Statement, Step>;
  /** Replaces what the analysis does not follow with a value of which it knows nothing. */
  readonly blur: (node: Expression) => Expression;
}

const FOLLOWED = new Set<Expression['kind']>([
  'literal',
  'arithmetic',
  'rescale',
  'retype',
  'comparison',
  'and',
  'or',
  'not',
  'is-null',
  'cardinality',
  'construct',
  'trim-array',
]);

/** Keeps the `wanted` steps, the jumps, what sets a term, and the statements around them. */
export function sliceOf(wanted: ReadonlySet<Step>, { statements, stepOf, writers, span }: Outline): Slice {
  // What a handler or a local procedure sets can change at any statement, so it is no term.
  const steady = [...chooseTerms(statements).keys()].filter(
    (each) => !writers.get(each)?.some((step) => step.isDetached),
  );
  const terms = new Map(steady.map((variable, position) => [variable, position + 1]));
  const origins = new Map<Statement, Step>();

  const blur = (node: Expression): Expression => {
    if (node.kind === 'variable' && terms.has(node.variable)) return node;
    return FOLLOWED.has(node.kind) ? rewriteExpression(node, blurring) : unsupported(span, 'Any value', [], node.type);
  };
  const blurring: Rewriter = {
    expression: blur,
    relation: (node) => node,
    target: (node) => rewriteTarget(node, blurring),
    statement: (node) => node,
  };

  function reduce(step: Step): Statement | undefined {
    const { node } = step;
    const keptIf = (isNeeded: boolean, kept: Statement): Statement | undefined =>
      isNeeded || wanted.has(step) ? rewriteStatement(kept, blurring) : undefined;
    switch (node.kind) {
      case 'block': {
        const declarations = node.declarations.filter(({ variable }) => terms.has(variable));
        const handlers = node.handlers.map((handler) => ({ ...handler, body: list(handler.body) }));
        const procedures = node.procedures.map((procedure) => ({ ...procedure, body: list(procedure.body) }));
        return keptIf(true, { ...node, declarations, handlers, procedures, cursors: [], body: list(node.body) });
      }
      case 'if': {
        const branches = node.branches.map((branch) => ({ ...branch, body: list(branch.body) }));
        const otherwise = list(node.otherwise);
        return keptIf(otherwise.length > 0 || branches.some(({ body }) => body.length > 0), {
          ...node,
          branches,
          otherwise,
        });
      }
      case 'loop':
      case 'for': {
        const body = list(node.body);
        return keptIf(body.length > 0, { ...node, body });
      }
      default: {
        const setsTerm = step.writes.some((variable) => terms.has(variable));
        if (setsTerm || isJump(step) || node.kind === 'landing') return keptIf(true, node);
        return wanted.has(step) ? { kind: 'evaluate', value: literal(null, BOOLEAN), span: node.span } : undefined;
      }
    }
  }

  function list(nodes: readonly Statement[]): Statement[] {
    return nodes.flatMap((node) => {
      const step = stepOf.get(node);
      const kept = step && reduce(step);
      if (!kept) return [];
      origins.set(kept, step);
      return kept;
    });
  }
  return { terms, statements: list(statements), origins, blur };
}
