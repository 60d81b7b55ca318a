import * as problems from '../../diagnostics/catalogue/conditions.js';
import { notAssignable } from '../../diagnostics/catalogue/values.js';
import { fail } from '../../diagnostics/reporter.js';
import { didYouMean } from '../../diagnostics/suggest.js';
import { describeType } from '../../ir/describe-type.js';
import type { Expression, Signal } from '../../ir/index.js';
import { sourceOf } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import { convert } from '../../values/convert.js';
import { asText } from '../../values/strings/convert.js';
import { textLiteral } from '../../values/strings/literal.js';
import { varchar } from '../../values/strings/types.js';
import { type Context, siteAt } from '../context.js';
import { checkExpression } from '../expressions/index.js';
import { SIGNAL_ITEMS } from './diagnostics-items.js';
import { isValidSqlstate, resolveCondition } from './handlers.js';

const UNNAMED_SQLSTATE = '45000';

/** Text, or a value that cannot be known to be anything else. */
export function checkText(node: Ast.Expression, context: Context): Expression {
  const value = checkExpression(node, context);
  const site = siteAt(context, node.span);
  if (value.type.kind === 'unknown') return value;
  if (value.type.kind === 'untyped') return convert(value, varchar(1, context.settings), 'cast', site);
  const source = convert(value, sourceOf(value.type), 'cast', site);
  return asText(source, site) ?? fail(node.span, notAssignable(describeType(value.type), 'a string'));
}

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
