// Whether one evaluation of an expression can serve all the rows of a statement.

import type { Expression, Program, Routine, RuntimeName, Statement } from '../index.js';
import { isChange } from '../tables.js';
import { someNode, type Visit } from '../walk.js';

/** These are volatile only from one statement to the next. */
const STEADY_OPERATIONS = new Set<RuntimeName>([
  'readClock',
  'currentTimezone',
  'currentUser',
  'currentSchema',
  'currentPath',
  'keptRegister',
  'scanTimestamp',
  'cursorIsOpen',
  'cursorIsFound',
  'cursorRowCount',
]);

/** These change nothing that outlasts the routine, unless their operands or targets do. */
const LOCAL_STATEMENTS = new Set<Statement['kind']>([
  'block',
  'assign',
  'get-diagnostics',
  'select-into',
  'if',
  'loop',
  'for',
  'leave',
  'iterate',
  'goto',
  'landing',
  'return',
  'pipe',
  'evaluate',
  'call',
  'signal',
  'resignal',
  'open',
  'fetch',
  'close',
]);

const variesWithinStatement = (node: Expression): boolean =>
  node.kind === 'apply' && node.operation.volatile === true && !STEADY_OPERATIONS.has(node.operation.runtime);

/** `entered` are the routines whose bodies have been looked at. */
function hasEffects(visit: Visit, program: Program, entered: Set<Routine>): boolean {
  const callHasEffects = (routine: Routine): boolean => {
    if (entered.has(routine)) return false;
    entered.add(routine);
    const body = program.routines.find((definition) => definition.routine === routine)?.body;
    return routine.external || !body || hasEffects((walk) => body.map(walk.statement), program, entered);
  };
  return someNode(visit, {
    expression: (node) => (node.kind === 'invoke' ? callHasEffects(node.routine) : variesWithinStatement(node)),
    relation: (node) => isChange(node) || (node.kind === 'function' && callHasEffects(node.routine)),
    target: ({ kind }) => kind === 'global',
    statement: (node) => !LOCAL_STATEMENTS.has(node.kind) || (node.kind === 'call' && callHasEffects(node.routine)),
  });
}

export const isRepeatable = (node: Expression, program: Program): boolean =>
  !hasEffects((walk) => walk.expression(node), program, new Set());
