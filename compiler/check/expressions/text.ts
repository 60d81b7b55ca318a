import { notAssignable } from '../../diagnostics/catalogue/values.js';
import { fail } from '../../diagnostics/reporter.js';
import { describeType } from '../../ir/describe-type.js';
import type { Expression } from '../../ir/index.js';
import { sourceOf } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import { convert } from '../../values/convert.js';
import { asText } from '../../values/strings/convert.js';
import { varchar } from '../../values/strings/types.js';
import { type Context, siteAt } from '../context.js';
import { checkExpression } from './index.js';

/** Text, or a value that cannot be known to be anything else. */
export function checkText(node: Ast.Expression, context: Context): Expression {
  const value = checkExpression(node, context);
  const site = siteAt(context, node.span);
  if (value.type.kind === 'unknown') return value;
  if (value.type.kind === 'untyped') return convert(value, varchar(1, context.settings), 'cast', site);
  const source = convert(value, sourceOf(value.type), 'cast', site);
  return asText(source, site) ?? fail(node.span, notAssignable(describeType(value.type), 'a string'));
}
