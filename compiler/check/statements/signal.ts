import * as problems from '../../diagnostics/catalogue/conditions.js';
import { fail } from '../../diagnostics/reporter.js';
import { didYouMean } from '../../diagnostics/suggest.js';
import type { Signal } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import { textLiteral } from '../../values/strings/literal.js';
import type { Context } from '../context.js';
import { checkText } from '../expressions/text.js';
import { SIGNAL_ITEMS } from './diagnostics-items.js';
import { isValidSqlstate, resolveCondition } from './handlers.js';

const UNNAMED_SQLSTATE = '45000';

function checkSignalled(node: Ast.Signal['condition'], context: Context): Pick<Signal, 'sqlstate' | 'conditionId'> {
  const { settings } = context;
  switch (node?.kind) {
    case undefined:
      return { sqlstate: undefined };
    case 'sqlstate':
      if (!isValidSqlstate(node.value)) fail(node.span, problems.invalidSqlstate(`'${node.value}'`));
      return { sqlstate: textLiteral(node.value, settings) };
    case 'sqlstateVariable':
      return { sqlstate: checkText(node.value, context) };
    case 'conditionName': {
      const { id, sqlstate } = resolveCondition(node, context);
      return {
        sqlstate: textLiteral(sqlstate ?? UNNAMED_SQLSTATE, settings),
        ...(sqlstate === undefined && { conditionId: id }),
      };
    }
  }
}

export function checkSignal({ kind, condition, items, span }: Ast.Signal, context: Context): Signal {
  if (kind === 'resignal' && !context.scope?.inHandler) fail(span, problems.resignalOutsideHandler());
  const signalled = checkSignalled(condition, context);
  const all = items.map(({ name: { name, span }, value }) => {
    if (!SIGNAL_ITEMS.includes(name))
      fail(span, problems.unknownItem(name, kind.toUpperCase(), didYouMean(name, SIGNAL_ITEMS)));
    return { name, value: checkText(value, context) };
  });
  const message = all.findLast(({ name }) => name === 'MESSAGE_TEXT')?.value;
  return { kind, ...signalled, message, items: all.filter(({ name }) => name !== 'MESSAGE_TEXT'), span };
}
