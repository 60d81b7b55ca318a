// Conditions and their handlers.

import { written } from '../../catalog/naming.js';
import * as problems from '../../diagnostics/catalogue/conditions.js';
import { abandon, fail } from '../../diagnostics/reporter.js';
import { didYouMean } from '../../diagnostics/suggest.js';
import type { HandledCondition, Handler } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import { textOf } from '../../syntax/source.js';
import { type Context, quietly } from '../context.js';
import { findCondition } from '../resolve/objects.js';
import { type Condition, declaredNames, findDeclared, isDoubtful, lookUp } from '../scope.js';
import { type BodyContext, declare } from './common.js';
import { checkStatements } from './index.js';

const GENERAL = { sqlexception: 'exception', sqlwarning: 'warning', notFound: 'not-found' } as const;

export const isValidSqlstate = (sqlstate: string): boolean => /^(?!00)[0-9A-Z]{5}$/.test(sqlstate);

export function declareCondition({ name, sqlstate }: Ast.DeclareCondition, context: BodyContext): void {
  if (sqlstate && !isValidSqlstate(sqlstate.value)) {
    context.reporter.report(sqlstate.span, problems.invalidSqlstate(`'${sqlstate.value}'`));
  }
  const owner = context.scope.owner.routine?.name ?? '';
  const id = `${owner}.${name.name}@${name.span.start}`;
  declare(context.scope.conditions, 'condition', name, { id, sqlstate: sqlstate?.value }, context);
}

export function resolveCondition({ name }: Ast.ConditionName, context: Context): Condition {
  const { scope } = context;
  const found = findDeclared(scope, name.parts, ({ conditions }) => conditions) ?? findCondition(name, context);
  if (found) return found;
  const text = written(name);
  if (scope?.seesInclude) return { id: text, sqlstate: undefined };
  if (isDoubtful(scope, text)) abandon();
  const candidates = [...declaredNames(scope, ({ conditions }) => conditions), 'SQLEXCEPTION', 'SQLWARNING'];
  return fail(name.span, problems.unknownCondition(text, didYouMean(text, candidates)));
}

/** Whether an enclosing block has a handler for a whole class of conditions. */
export const hasGeneralHandler = (general: keyof typeof GENERAL, { scope }: Context): boolean =>
  lookUp(scope, ({ handled }) => handled?.find(({ kind }) => kind === general)) !== undefined;

/** Whether an enclosing block has a handler for this very SQLSTATE. */
export function hasHandlerFor(sqlstate: string, context: Context): boolean {
  const takesIt = (node: Ast.HandlerCondition): boolean =>
    node.kind === 'conditionName'
      ? quietly(context, (quiet) => resolveCondition(node, quiet))?.sqlstate === sqlstate
      : node.kind === 'sqlstate' && node.value === sqlstate;
  return lookUp(context.scope, ({ handled }) => handled?.find(takesIt)) !== undefined;
}

function checkHandled(node: Ast.HandlerCondition, context: Context): HandledCondition {
  if (node.kind === 'conditionName') {
    const { id, sqlstate } = resolveCondition(node, context);
    return sqlstate === undefined ? { kind: 'named', id } : { kind: 'sqlstate', sqlstate };
  }
  if (node.kind !== 'sqlstate') return { kind: GENERAL[node.kind] };
  if (!isValidSqlstate(node.value))
    fail(node.span, problems.handlerCondition(`No handler can take the SQLSTATE '${node.value}'`));
  return { kind: 'sqlstate', sqlstate: node.value };
}

function refuseMixture({ conditions }: Ast.DeclareHandler, { reporter }: Context): void {
  const specific = conditions.find(({ kind }) => !(kind in GENERAL));
  if (!specific || !conditions.some(({ kind }) => kind in GENERAL)) return;
  const message = 'One handler cannot take both general and specific conditions';
  reporter.report(specific.span, problems.handlerCondition(message, 'Declare a handler for each kind.'));
}

/** `handled` holds the conditions of the block's earlier handlers. */
export function declareHandler(
  node: Ast.DeclareHandler,
  atomic: boolean,
  handled: Set<string>,
  context: BodyContext,
): Handler {
  const { action, span } = node;
  const { reporter } = context;
  if (action === 'undo' && !atomic)
    reporter.report({ ...span, end: node.body.span.start }, problems.undoWithoutAtomic());
  refuseMixture(node, context);

  const conditions = node.conditions.flatMap((listed) => {
    const condition = reporter.attempt(() => checkHandled(listed, context));
    if (!condition) return [];
    const key = JSON.stringify(condition);
    if (handled.has(key)) {
      reporter.report(
        listed.span,
        problems.handlerCondition(`This block already has a handler for ${textOf(listed.span)}`),
      );
    }
    handled.add(key);
    return condition;
  });
  return { action, conditions, body: checkStatements([node.body], context), span };
}
