// Conditions and their handlers.
import * as problems from '../../diagnostics/catalogue/conditions.js';
import { abandon, fail } from '../../diagnostics/reporter.js';
import { didYouMean } from '../../diagnostics/suggest.js';
import type { HandledCondition, Handler } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import { textOf } from '../../syntax/source.js';
import type { Context } from '../context.js';
import { nameText } from '../expressions/names.js';
import { findCondition } from '../resolve/objects.js';
import { type Condition, declaredNames, findDeclared, isDoubtful } from '../scope.js';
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
  const text = nameText(name);
  if (isDoubtful(scope, text)) abandon();
  const candidates = [...declaredNames(scope, ({ conditions }) => conditions), 'SQLEXCEPTION', 'SQLWARNING'];
  return fail(name.span, problems.unknownCondition(text, didYouMean(text, candidates)));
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

  const conditions = node.conditions.flatMap((written) => {
    const condition = reporter.attempt(() => checkHandled(written, context));
    if (!condition) return [];
    const key = JSON.stringify(condition);
    if (handled.has(key)) {
      reporter.report(
        written.span,
        problems.handlerCondition(`This block already has a handler for ${textOf(written.span)}`),
      );
    }
    handled.add(key);
    return condition;
  });
  return { action, conditions, body: checkStatements([node.body], context), span };
}
