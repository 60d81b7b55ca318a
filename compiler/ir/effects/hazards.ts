// Whether a piece of IR can raise an error or a warning. Code that cannot needs no handler and no line number.

import { capacityOf } from '../capacity.js';
import type { Arithmetic, Expression, FoldFunction, Relation, Statement, Target } from '../index.js';
import { canOverflow, includes, rangeOf } from '../range.js';
import { usesTableItself } from '../tables.js';
import { type Visit, walker } from '../walk.js';

export interface Hazards {
  readonly fails: boolean;
  readonly warns: boolean;
}

export const mayDivideByZero = ({ operator, right }: Arithmetic): boolean =>
  (operator === '/' || operator === 'mod') && includes(rangeOf(right), 0n);

/** Whether the node itself, rather than an operand, can raise an error. */
export function failsItself(node: Expression): boolean {
  switch (node.kind) {
    case 'apply':
      return !node.operation.total;
    case 'arithmetic':
      return canOverflow(node) || mayDivideByZero(node);
    case 'rescale':
      return canOverflow(node);
    case 'element':
    case 'trim-array':
      return !node.inBounds;
    case 'global':
    case 'invoke':
    case 'delete-elements':
    case 'scalar':
    case 'collect':
      return true;
    default:
      return false;
  }
}

const FAILING_RELATIONS = new Set<Relation['kind']>(['function', 'recursion', 'unsupported']);
const TOTAL_FOLDS = new Set<FoldFunction['kind']>(['count', 'min', 'max']);

export function relationFails(node: Relation): boolean {
  if (node.kind === 'window' && node.navigations.some(({ operands }) => operands.length > 0)) return true;
  if ('folds' in node) return node.folds.some((fold) => !TOTAL_FOLDS.has(fold.function.kind));
  return usesTableItself(node) || FAILING_RELATIONS.has(node.kind);
}

function storeFails(node: Target): boolean {
  if (node.kind !== 'element') return false;
  if (node.index.nullable) return true;
  if (node.position === 'inside') return false;
  const { type } = node.array;
  return !node.position || type.kind !== 'array' || rangeOf(node.index).max > capacityOf(type);
}

export function hazardsOf(visit: Visit): Hazards {
  let fails = false;
  let warns = false;
  visit(
    walker({
      expression(node) {
        fails ||= failsItself(node);
        warns ||= node.kind === 'apply' && node.operation.warns === true;
      },
      relation(node) {
        fails ||= relationFails(node);
      },
      target(node) {
        fails ||= storeFails(node);
      },
    }),
  );
  return { fails, warns };
}

export const expressionHazards = (...nodes: readonly (Expression | undefined)[]): Hazards =>
  hazardsOf((walk) => nodes.map((node) => node && walk.expression(node)));

export const canFail = (node: Expression): boolean => expressionHazards(node).fails;

const TOTAL_STATEMENTS = new Set<Statement['kind']>([
  'assign',
  'get-diagnostics',
  'evaluate',
  'return',
  'pipe',
  'leave',
  'iterate',
  'goto',
  'landing',
  'set-result-sets',
]);

/** For a statement that holds no other statements. */
export function statementHazards(node: Statement): Hazards {
  const { fails, warns } = hazardsOf((walk) => walk.statement(node));
  return { fails: fails || !TOTAL_STATEMENTS.has(node.kind), warns };
}
