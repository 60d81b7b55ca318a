import type { HandledCondition, Handler, Statement } from '../index.js';
import { yieldsOneRow } from '../row-counts.js';
import { statementHazards } from './hazards.js';

/**
 * The simple statements that can be the last to run with their warning still in place, for the caller to see.
 * A loop always ends with a test or a jump, which clears the diagnostics.
 */
export function lastStatements(statements: readonly Statement[]): Statement[] {
  const last = statements.at(-1);
  if (!last) return [];
  switch (last.kind) {
    case 'block':
      return lastStatements(last.body);
    case 'if':
      return [...last.branches.map(({ body }) => body), last.otherwise].flatMap(lastStatements);
    case 'loop':
    case 'for':
    case 'return':
      return [];
    default:
      return [last];
  }
}

export const isCompletionState = (sqlstate: string): boolean => sqlstate.startsWith('01') || sqlstate.startsWith('02');

export const handlesErrors = (condition: HandledCondition): boolean =>
  condition.kind === 'sqlstate'
    ? !isCompletionState(condition.sqlstate)
    : condition.kind === 'exception' || condition.kind === 'named';

export const takesErrors = ({ conditions }: Handler): boolean => conditions.some(handlesErrors);

/** Whether a simple statement can end with a warning or "not found" of its own, rather than one from a callee. */
export function canWarn(node: Statement): boolean {
  if (['fetch', 'execute', 'resignal', 'truncate'].includes(node.kind)) return true;
  if (node.kind === 'change' && node.whenEmpty === 'not-found') return true;
  if (node.kind === 'select-into' && node.whenEmpty === 'not-found' && !yieldsOneRow(node.query.relation)) return true;
  if (node.kind === 'signal')
    return node.sqlstate?.kind !== 'literal' || isCompletionState(String(node.sqlstate.value));
  return statementHazards(node).warns;
}
