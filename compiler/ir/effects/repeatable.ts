// Whether one evaluation of an expression can serve all the rows of a statement.
import type { Expression, Program, Routine, RuntimeName, Statement } from '../index.js';
import type { Rewriter } from '../rewrite.js';
import { isChange } from '../tables.js';
import { walker } from '../walk.js';

/** These are volatile only from one statement to the next. */
const STEADY_OPERATIONS = new Set<RuntimeName>([
  'readClock',
  'currentTimezone',
  'currentUser',
  'currentSchema',
  'currentPath',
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

/** `entered` are the routines whose bodies have been looked at. */
function hasNoEffects(visit: (walk: Rewriter) => unknown, program: Program, entered: Set<Routine>): boolean {
  let isPure = true;
  const calls = (routine: Routine): void => {
    if (entered.has(routine)) return;
    entered.add(routine);
    const body = program.routines.find((definition) => definition.routine === routine)?.body;
    isPure &&=
      !routine.external && body !== undefined && hasNoEffects((walk) => body.map(walk.statement), program, entered);
  };
  visit(
    walker({
      expression(node) {
        if (node.kind === 'invoke') calls(node.routine);
        if (node.kind === 'apply') isPure &&= !node.operation.volatile || STEADY_OPERATIONS.has(node.operation.runtime);
      },
      relation(node) {
        isPure &&= !isChange(node);
        if (node.kind === 'function') calls(node.routine);
      },
      target(node) {
        isPure &&= node.kind !== 'global';
      },
      statement(node) {
        isPure &&= LOCAL_STATEMENTS.has(node.kind);
        if (node.kind === 'call') calls(node.routine);
      },
    }),
  );
  return isPure;
}

export const isRepeatable = (node: Expression, program: Program): boolean =>
  hasNoEffects((walk) => walk.expression(node), program, new Set());
