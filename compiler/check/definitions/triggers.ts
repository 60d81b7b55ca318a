import * as problems from '../../diagnostics/catalogue/program.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Context } from '../context.js';
import { checkCondition } from '../expressions/index.js';
import { resolveTable } from '../resolve/objects.js';
import { triggerScope } from '../scope.js';
import { checkBody } from '../statements/index.js';
import { columnOf } from './columns.js';
import { applyOptions } from './set-options.js';

function checkTransitions(node: Ast.CreateTrigger, { reporter }: Context): void {
  const refuse = (name: Ast.Identifier | undefined, what: string, reason: string): void => {
    if (name) reporter.report(name.span, problems.invalidTransition(what, reason));
  };
  const firesOnlyOn = (event: Ast.TriggerEvent['kind']): boolean => node.events.every(({ kind }) => kind === event);
  if (firesOnlyOn('insert')) refuse(node.oldRow ?? node.oldTable, 'old rows', 'it fires only on INSERT');
  if (firesOnlyOn('delete')) refuse(node.newRow ?? node.newTable, 'new rows', 'it fires only on DELETE');
}

export function checkTrigger(node: Ast.CreateTrigger, outer: Context): void {
  const { reporter } = outer;
  const resolved = resolveTable(node.table, outer);
  const table = resolved.kind === 'unknown' ? undefined : resolved.table;
  if (table) {
    for (const name of node.events.flatMap(({ columns }) => columns)) reporter.attempt(() => columnOf(table, name));
  }
  checkTransitions(node, outer);

  const context = { ...applyOptions(node.options, outer), scope: triggerScope(node, table) };
  const { when } = node;
  if (when) reporter.attempt(() => checkCondition(when, context));
  checkBody(node.body, context);
}
