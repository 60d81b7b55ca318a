// A module's SYS_INIT procedure runs before a session first uses the module's routines or variables.
import { apply } from '../../ir/build.js';
import type { Expression, ObjectName, Routine, RuntimeName, Statement, Target } from '../../ir/index.js';
import { BOOLEAN, qualifiedName } from '../../ir/types.js';
import { walkStatements } from '../../ir/walk.js';
import type { Span } from '../../syntax/source.js';
import type { Context } from '../context.js';
import { routineOf, whyNotCallable } from '../definitions/routine.js';

const INITIALIZER = 'SYS_INIT';

function initializerOf(member: ObjectName, { catalog, viewpoint, run }: Context): Routine[] {
  return catalog
    .find('procedure', member, INITIALIZER, viewpoint)
    .flatMap((entry) => routineOf(entry, run) ?? [])
    .filter((routine) => routine.module && routine.parameters.length === 0 && !whyNotCallable(routine));
}

function variablesIn(body: readonly Statement[]): ObjectName[] {
  const variables: ObjectName[] = [];
  const note = (node: Expression | Target): void => {
    if (node.kind === 'global') variables.push(node.variable);
  };
  walkStatements(body, { expression: note, target: note });
  return variables;
}

const onSession = (runtime: RuntimeName, initializer: Routine): Expression =>
  apply({ runtime, session: true, total: true, volatile: true }, [], BOOLEAN, [qualifiedName(initializer)]);

function callOnce(routine: Routine, span: Span): Statement {
  const body: Statement[] = [{ kind: 'call', routine, inputs: [], outputs: [], assignments: [], span }];
  const branches = [{ when: onSession('isUnstarted', routine), body, span }];
  return { kind: 'if', subject: undefined, branches, otherwise: [], span };
}

/** Puts before a body the initializers of its own module, and of the modules whose variables it names. */
export function startingModules(body: Statement[], span: Span, context: Context): Statement[] {
  if (context.run.onlyChecks || !context.catalog.hasAnyNamed(INITIALIZER)) return body;
  const own = context.scope?.owner.routine;
  const members = [...(own ? [own] : []), ...variablesIn(body)];
  const start = (routine: Routine): Statement =>
    routine === own ? { kind: 'evaluate', value: onSession('markStarted', routine), span } : callOnce(routine, span);
  const initializers = new Set(members.flatMap((member) => initializerOf(member, context)));
  return [...[...initializers].map(start), ...body];
}
