import { returnedBy, unbuildablePart } from '../../ir/buildable.js';
import type { Expression, Parameter, Routine, RoutineDefinition, Statement } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Context } from '../context.js';
import { routineScope } from '../scope.js';
import { unsupportedStatement } from '../statements/common.js';
import { checkBody } from '../statements/index.js';
import { asProcedure, hasOutputs } from './output-functions.js';
import { defaultOf, procedureOf } from './routine.js';
import { applyOptions, unsupportedOptions } from './set-options.js';
import { sourcedBody } from './sourced.js';

function unsupportedHeader(routine: Routine): Statement[] {
  if (!hasOutputs(routine) || procedureOf(routine)) return [];
  const feature = 'An OUT or INOUT parameter of a table function, or with RETURNS NULL ON NULL INPUT,';
  return [unsupportedStatement(routine.span, feature)];
}

function checkRoutineBody({ body }: Ast.CreateRoutine, routine: Routine, context: Context): Statement[] {
  if (body.kind === 'sql') return checkBody(body.statement, context);
  if (body.kind === 'sourced') return sourcedBody(body.source, routine, context);
  return [unsupportedStatement(routine.span, 'A routine with no SQL body')];
}

const defaultsOf = (routine: Routine): Map<Parameter, Expression> =>
  new Map(routine.parameters.filter(({ hasDefault }) => hasDefault).map((each) => [each, defaultOf(routine, each)]));

/** Whether JavaScript could take its arguments and give its result. One that it could not matters only if it is called. */
function fitsSlot(routine: Routine): boolean {
  const isGeneric = routine.returns.kind === 'table' && routine.returns.columns.length === 0;
  const values = [...routine.parameters, ...returnedBy(routine)];
  return !isGeneric && !hasOutputs(routine) && !values.some(({ type }) => unbuildablePart(type));
}

export function defineExternal(
  { comment }: Ast.CreateRoutine,
  declared: Routine,
  isPublic: boolean,
): RoutineDefinition {
  const routine = procedureOf(declared) ?? declared;
  return {
    routine,
    defaults: defaultsOf(declared),
    body: unsupportedHeader(declared),
    exported: isPublic && fitsSlot(routine),
    comment,
  };
}

export function defineRoutine(node: Ast.CreateRoutine, routine: Routine, outer: Context): RoutineDefinition {
  const scope = routineScope(routine, node.traits.dataAccess, outer.scope);
  const context = { ...applyOptions(node.options, outer), scope };
  const definition: RoutineDefinition = {
    routine,
    defaults: defaultsOf(routine),
    body: [
      ...unsupportedHeader(routine),
      ...unsupportedOptions(node.options, context.settings),
      ...checkRoutineBody(node, routine, context),
    ],
    exported: false,
    comment: node.comment,
  };
  const procedure = procedureOf(routine);
  return procedure ? asProcedure(definition, procedure, context.settings) : definition;
}
