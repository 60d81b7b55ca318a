// Db2's search for a handler, done at compile time: innermost block first, and there a specific handler before a
// general one. Only the tests that depend on the condition are left for run time.
import { handlesErrors } from '../../ir/effects/endings.js';
import type { HandledCondition, Handler } from '../../ir/index.js';
import { Code } from '../code.js';
import { detached, type Frame } from '../frame.js';
import { type Branch, writeBranches } from '../if-chain.js';
import { binary, constant, type Js, joined, member } from '../js.js';
import type { ActiveHandler, HandlerScope } from './flow.js';

/** What is known about a condition before it is raised. */
export interface Expected {
  readonly isError: boolean;
  readonly sqlstate?: string | undefined;
  readonly id?: string | undefined;
}

export const ANY_ERROR: Expected = { isError: true };
export const ANY_WARNING: Expected = { isError: false };

/** Undefined if it depends on the condition. */
function matches(condition: HandledCondition, { isError, sqlstate, id }: Expected): boolean | undefined {
  if (handlesErrors(condition) !== isError) return false;
  if (condition.kind === 'exception') return true;
  if (sqlstate === undefined) return undefined;
  if (condition.kind === 'sqlstate') return condition.sqlstate === sqlstate;
  if (condition.kind === 'named') return condition.id === id;
  return sqlstate.startsWith(condition.kind === 'warning' ? '01' : '02');
}

function testFor(condition: HandledCondition, raised: Js, { module }: Frame): Js {
  if (condition.kind === 'sqlstate') return binary(member(raised, 'sqlstate'), '===', constant(condition.sqlstate));
  if (condition.kind === 'named') return binary(member(raised, 'id'), '===', constant(condition.id));
  return module.call(condition.kind === 'warning' ? 'isWarning' : 'isNotFound', raised);
}

interface Candidate {
  readonly active: ActiveHandler;
  /** Empty if the handler is certain to match. */
  readonly tests: readonly HandledCondition[];
}

const SPECIFICITY = { named: 0, sqlstate: 1, exception: 2, warning: 2, 'not-found': 2 };
const specificity = ({ handler }: ActiveHandler): number =>
  Math.min(...handler.conditions.map(({ kind }) => SPECIFICITY[kind]));

function findCandidates(innermost: HandlerScope | undefined, expected: Expected): Candidate[] {
  const candidates: Candidate[] = [];
  for (let scope = innermost; scope && !(expected.isError && scope.catchesWholeBody); scope = scope.outer) {
    for (const active of scope.handlers.toSorted((a, b) => specificity(a) - specificity(b))) {
      const { conditions } = active.handler;
      if (conditions.some((condition) => matches(condition, expected))) return [...candidates, { active, tests: [] }];
      const tests = conditions.filter((condition) => matches(condition, expected) === undefined);
      if (tests.length > 0) candidates.push({ active, tests });
    }
  }
  return candidates;
}

export const isHandled = (expected: Expected, frame: Frame): boolean =>
  findCandidates(frame.flow.handlers, expected).length > 0;

/** The handler of a condition whose SQLSTATE is known. */
export const handlerFor = (expected: Expected, frame: Frame): Handler | undefined =>
  findCandidates(frame.flow.handlers, expected)[0]?.active.handler;

/** Runs the handler for `raised`. With none, an error is thrown on and a warning is left as it is. */
export function dispatch(raised: Js, expected: Expected, frame: Frame): void {
  const branches: Branch[] = [];
  let otherwise: Code | undefined;
  for (const { active, tests } of findCandidates(frame.flow.handlers, expected)) {
    const own = detached(frame);
    active.activate(own, raised);
    if (tests.length === 0) otherwise = own.code;
    else
      branches.push({
        test: joined(
          '||',
          tests.map((test) => testFor(test, raised, frame)),
        ),
        body: own.code,
      });
  }
  if (!otherwise) {
    otherwise = new Code();
    if (expected.isError) otherwise.line(`throw ${raised.text};`);
  }
  writeBranches(branches, otherwise, frame);
}
