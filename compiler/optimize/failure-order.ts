import { writesOf } from '../analysis/writes.js';
import { expressionHazards, statementHazards } from '../ir/effects/hazards.js';
import type { Expression, Statement, Variable } from '../ir/index.js';

/** How far a routine has come: the array is as it was, it has changed, or an error could follow a change. */
type Progress = 'intact' | 'changed' | 'spoilt';

const ORDER: readonly Progress[] = ['intact', 'changed', 'spoilt'];
const furthest = (all: readonly Progress[]): Progress =>
  ORDER.findLast((progress) => all.includes(progress)) ?? 'intact';

const failing = (progress: Progress, fails: boolean): Progress =>
  fails && progress === 'changed' ? 'spoilt' : progress;

const testing = (progress: Progress, tests: readonly (Expression | undefined)[]): Progress =>
  failing(progress, expressionHazards(...tests).fails);

function afterAll(statements: readonly Statement[], array: Variable, start: Progress): Progress {
  return statements.reduce((progress, node) => after(node, array, progress), start);
}

function after(node: Statement, array: Variable, progress: Progress): Progress {
  switch (node.kind) {
    case 'block':
      if (node.handlers.length > 0 || node.procedures.length > 0) return 'spoilt';
      return afterAll(
        node.body,
        array,
        testing(
          progress,
          node.declarations.map(({ value }) => value),
        ),
      );
    case 'if': {
      const tested = testing(progress, [node.subject?.value, ...node.branches.map(({ when }) => when)]);
      return furthest(
        [...node.branches.map(({ body }) => body), node.otherwise].map((body) => afterAll(body, array, tested)),
      );
    }
    case 'loop':
    case 'for':
    case 'landing': {
      const changes = node.kind === 'landing' || writesOf([node]).has(array);
      return changes || progress !== 'intact' ? 'spoilt' : progress;
    }
    default: {
      const checked = failing(progress, statementHazards(node).fails);
      if (!writesOf([node]).has(array)) return checked;
      // A single SET checks everything first, unless it hands the array to a function.
      const isAtomic =
        node.kind === 'assign' &&
        node.assignments.every(({ value }) => value.kind !== 'invoke' || value.type !== array.type);
      return isAtomic ? furthest([checked, 'changed']) : 'spoilt';
    }
  }
}

/** Whether a body that fails is certain to do so before it has changed an array, as a stack's push and pop do. */
export const failsBeforeChanging = (body: readonly Statement[], array: Variable): boolean =>
  afterAll(body, array, 'intact') !== 'spoilt';
