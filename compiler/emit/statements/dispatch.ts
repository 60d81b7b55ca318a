// Db2's search for a handler, done at compile time: innermost block first, and there a specific handler before a
// general one. Only the tests that depend on the condition are left for run time.
import { bySpecificity, type Expected, matches } from '../../ir/effects/handling.js';
import type { HandledCondition, Handler } from '../../ir/index.js';
import { Code } from '../code.js';
import { detached, type Frame } from '../frame.js';
import { type Branch, writeBranches } from '../if-chain.js';
import { binary, constant, type Js, joined, member } from '../js.js';
import type { ActiveHandler, HandlerScope } from './flow.js';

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

function findCandidates(innermost: HandlerScope | undefined, expected: Expected): Candidate[] {
  const candidates: Candidate[] = [];
  for (let scope = innermost; scope && !(expected.isError && scope.catchesWholeBody); scope = scope.outer) {
    for (const active of scope.handlers.toSorted((a, b) => bySpecificity(a.handler, b.handler))) {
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
