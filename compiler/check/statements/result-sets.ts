// SET RESULT SETS for the callee, and ASSOCIATE and ALLOCATE for the caller.

import { notALocator } from '../../diagnostics/catalogue/cursors.js';
import { duplicateName } from '../../diagnostics/catalogue/statements.js';
import { fail } from '../../diagnostics/reporter.js';
import { read } from '../../ir/build.js';
import { describeType } from '../../ir/describe-type.js';
import type { CursorDeclaration, Statement, Variable } from '../../ir/index.js';
import { bottomUp, someNodeIn } from '../../ir/walk.js';
import type * as Ast from '../../syntax/ast/index.js';
import { noteFeature } from '../features.js';
import { findProcedures } from '../resolve/procedures.js';
import { isStep } from '../scope.js';
import { checkTarget, variableTarget } from './assignment.js';
import { type BodyContext, unsupportedStatement } from './common.js';
import { cursorOver, resolveCursor } from './cursor-names.js';

export function checkSetResultSets(
  { cursors: names, returnTo, span }: Ast.SetResultSets,
  context: BodyContext,
): Statement {
  noteFeature('SET RESULT SETS', span, context);
  const values = names.map((name) => resolveCursor({ parts: [name], span: name.span }, context).value);
  const cursors = values.flatMap((value) => (value.kind === 'variable' ? value.variable : []));
  if (cursors.length < values.length) return unsupportedStatement(span, 'A global cursor as a result set', values);
  return { kind: 'set-result-sets', cursors, returnTo, span };
}

const choosesResultSets = (node: Statement): boolean =>
  node.kind === 'set-result-sets' || (node.kind === 'block' && node.cursors.some(({ returnTo }) => returnTo));

/** On Db2 for i, a cursor is WITH RETURN by default, unless the procedure names its result sets in some way. */
export function withDefaultResultSets(body: Statement[], { scope, settings }: BodyContext): Statement[] {
  const { routine, returnable } = scope.owner;
  const declaresResultSets = !isStep(scope) && (routine?.maxResultSets ?? 0) > 0;
  const applies = settings.dialect.returnsOpenCursors && declaresResultSets && returnable.size > 0;
  if (!applies || someNodeIn(body, { statement: choosesResultSets })) return body;
  const returning = (cursor: CursorDeclaration): CursorDeclaration =>
    returnable.has(cursor.variable) ? { ...cursor, returnTo: 'caller' } : cursor;
  const { statement } = bottomUp({
    statement: (node) => (node.kind === 'block' ? { ...node, cursors: node.cursors.map(returning) } : node),
  });
  return body.map(statement);
}

function checkLocator(node: Ast.Name, context: BodyContext): Variable {
  const target = checkTarget(node, context);
  const fits = target.type.kind === 'locator' || target.type.kind === 'unknown';
  return fits && target.kind === 'variable' ? target.variable : fail(node.span, notALocator(describeType(target.type)));
}

export function checkAssociate(node: Ast.AssociateLocators, context: BodyContext): Statement {
  const { span } = node;
  const locators = node.locators.map((locator) => checkLocator(locator, context));
  const routines = findProcedures(node.procedure, node.specific, context);
  if (routines.length > 0) return { kind: 'associate', routines, locators, span };
  return unsupportedStatement(
    span,
    'Reading the result sets of a procedure that is not in the sources',
    [],
    locators.map(variableTarget),
  );
}

/** An allocated cursor belongs to the whole routine, and may be allocated again. */
export function checkAllocate({ cursor: name, locator, span }: Ast.AllocateCursor, context: BodyContext): Statement {
  const { cursors, owner } = context.scope;
  if (cursors.has(name.name)) fail(name.span, duplicateName('cursor', name.name));
  const cursor = owner.allocated.get(name.name) ?? cursorOver(name, undefined, 'allocated');
  owner.allocated.set(name.name, cursor);
  const source = checkLocator(locator, context);
  context.run.observations.read.add(source);
  return { kind: 'allocate', cursor: cursor.variable, locator: read(source), span };
}
