// Which handler takes a condition.
import type { HandledCondition, Handler } from '../index.js';
import { handlesErrors } from './endings.js';

/** What is known about a condition before it is raised. */
export interface Expected {
  readonly isError: boolean;
  readonly sqlstate?: string | undefined;
  readonly id?: string | undefined;
}

export const ANY_ERROR: Expected = { isError: true };
export const ANY_WARNING: Expected = { isError: false };

/** Undefined if it depends on the condition. */
export function matches(condition: HandledCondition, { isError, sqlstate, id }: Expected): boolean | undefined {
  if (handlesErrors(condition) !== isError) return false;
  if (condition.kind === 'exception') return true;
  if (sqlstate === undefined) return undefined;
  if (condition.kind === 'sqlstate') return condition.sqlstate === sqlstate;
  if (condition.kind === 'named') return condition.id === id;
  return sqlstate.startsWith(condition.kind === 'warning' ? '01' : '02');
}

const SPECIFICITY = { named: 0, sqlstate: 1, exception: 2, warning: 2, 'not-found': 2 };
const specificity = ({ conditions }: Handler): number => Math.min(...conditions.map(({ kind }) => SPECIFICITY[kind]));

/** The order in which the handlers of one block are tried. */
export const bySpecificity = (a: Handler, b: Handler): number => specificity(a) - specificity(b);
