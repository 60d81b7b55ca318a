// Local variables, types and procedures.

import { lastPart } from '../../catalog/naming.js';
import { duplicateName, statusDeclaration } from '../../diagnostics/catalogue/statements.js';
import { literal } from '../../ir/build.js';
import type { Declaration, Expression, ObjectName, RoutineDefinition, SqlType, Variable } from '../../ir/index.js';
import { UNKNOWN } from '../../ir/types.js';
import { append } from '../../lists.js';
import type * as Ast from '../../syntax/ast/index.js';
import { siteAt } from '../context.js';
import { declareRoutine } from '../definitions/routine.js';
import { defineRoutine } from '../definitions/routine-body.js';
import { defineType } from '../definitions/types.js';
import { checkExpression } from '../expressions/index.js';
import { checkValueFor } from '../expressions/typed-values.js';
import { noteFeature } from '../features.js';
import { resolveType } from '../resolve/types.js';
import type { LocalValue } from '../scope.js';
import { assignment, assignTo, variableTarget } from './assignment.js';
import { type BodyContext, declare, recovering } from './common.js';
import { noteCursorValue } from './cursor-names.js';

const STATUS_VARIABLES = new Map([
  [
    'SQLSTATE',
    { item: 'sqlstate', type: 'CHAR(5)', fits: (type: SqlType) => type.kind === 'string' && type.length === 5 },
  ],
  ['SQLCODE', { item: 'sqlcode', type: 'INTEGER', fits: (type: SqlType) => type.kind === 'integer' }],
] as const);

function meaningOf(variable: Variable, readOnly: boolean, { reporter }: BodyContext): LocalValue {
  const { name, type, span } = variable;
  const status = name === 'SQLSTATE' || name === 'SQLCODE' ? STATUS_VARIABLES.get(name) : undefined;
  if (!status) return { kind: 'variable', variable, role: 'local', readOnly };
  if (type.kind !== 'unknown' && !status.fits(type)) reporter.report(span, statusDeclaration(name, status.type));
  return { kind: 'status', variable, item: status.item };
}

function clashesWithParameter({ name }: Variable, { scope, settings }: BodyContext): boolean {
  const hidden = scope.outer?.values.get(name);
  return (
    !settings.dialect.outerVariablesMayHideParameters && hidden?.kind === 'variable' && hidden.role === 'parameter'
  );
}

function checkInitial(variable: Variable, node: Ast.Expression, context: BodyContext): Expression {
  const target = variableTarget(variable);
  // A default is no assignment statement, so an array constructor cannot stand in it.
  if (node.kind !== 'cursor' && node.kind !== 'row') {
    return assignTo(target, checkExpression(node, context), siteAt(context, node.span)).value;
  }
  const value = checkValueFor(node, variable.type, 'storage', context);
  return assignment(target, noteCursorValue(variable, value, node.span, context)).value;
}

export function declareVariables(node: Ast.DeclareVariables, context: BodyContext): Declaration[] {
  const { initial, notNull } = node;
  const type = resolveType(node.type, context);
  const declarations = node.names.map(({ name, spelling, span }) => {
    const variable: Variable = { name, spelling, type, span, ...(notNull && { notNull }) };
    const value = initial
      ? recovering(initial, context, () => checkInitial(variable, initial, context))
      : literal(null, type);
    return { variable, value };
  });
  for (const { variable } of declarations) {
    if (clashesWithParameter(variable, context))
      context.reporter.report(variable.span, duplicateName('parameter', variable.name));
    const meaning = meaningOf(variable, node.constant, context);
    declare(context.scope.values, 'variable', variable, meaning, context);
    if (meaning.kind === 'variable') context.run.observations.declared.add(variable);
    if (initial) context.run.observations.set.add(variable);
  }
  return declarations;
}

const localName = ({ name, spelling }: Ast.Identifier): ObjectName => ({ name, spelling, schema: undefined });

export function declareType({ name, definition }: Ast.DeclareType, context: BodyContext): void {
  noteFeature('local types', name.span, context);
  const type = context.reporter.attempt(() => defineType(definition, localName(name), context)) ?? UNKNOWN;
  declare(context.scope.types, 'type', name, type, context);
}

export function declareProcedure({ routine: node }: Ast.DeclareProcedure, context: BodyContext): RoutineDefinition {
  noteFeature('local procedures', node.name.span, context);
  const routine = declareRoutine(node, localName(lastPart(node.name)), context);
  append(context.scope.routines, routine.name, routine);
  return defineRoutine(node, routine, context);
}
