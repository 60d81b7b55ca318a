import type { Allocate, Associate, Routine, SetResultSets } from '../../ir/index.js';
import { emitExpression } from '../expressions/index.js';
import type { Frame } from '../frame.js';
import { arrayOf, constant, type Js, primary } from '../js.js';

/** The cursors that the routine has offered as result sets. Those still open at its end are returned. */
export const ownResultSets = (frame: Frame): Js => primary(frame.routine.local('resultSets', 'new Set()'));

/** What the latest CALL of a procedure returned, or null before the first. */
const latestResultSets = (routine: Routine, frame: Frame): Js =>
  primary(frame.routine.local(`${routine.spelling} results`, 'null', routine));

export function offerResultSet(cursor: Js, returnTo: 'caller' | 'client', frame: Frame): void {
  frame.code.line(
    `${frame.module.call('addResultSet', ownResultSets(frame), cursor, constant(returnTo === 'client')).text};`,
  );
}

/** Passes on those of a callee's result sets that are for the client. */
export function forwardResultSets(returned: Js, frame: Frame): void {
  frame.code.line(`${frame.module.call('forwardResultSets', ownResultSets(frame), returned).text};`);
}

/** The statement that keeps the others for ASSOCIATE. */
export const keepingResultSets = (routine: Routine, returned: Js, frame: Frame): string =>
  `${latestResultSets(routine, frame).text} = ${frame.module.call('callerResultSets', returned).text};`;

export function emitSetResultSets({ cursors, returnTo }: SetResultSets, frame: Frame): void {
  frame.code.line(`${ownResultSets(frame).text}.clear();`);
  for (const cursor of cursors) offerResultSet(primary(frame.routine.nameOf(cursor)), returnTo, frame);
}

export function emitAssociate({ routines, locators }: Associate, frame: Frame): void {
  const latest = primary(routines.map((routine) => latestResultSets(routine, frame).text).join(' ?? '));
  const targets = locators.map((locator) => primary(`${frame.routine.nameOf(locator)} = null`));
  frame.code.line(`${arrayOf(targets).text} = ${frame.module.call('associated', latest).text};`);
}

export function emitAllocate({ cursor, locator }: Allocate, frame: Frame): void {
  frame.code.line(
    `${frame.routine.nameOf(cursor)} = ${frame.module.call('allocated', emitExpression(locator, frame)).text};`,
  );
}
