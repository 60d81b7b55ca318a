import type { Statement } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import { checkExpressions } from '../expressions/index.js';
import { checkTarget } from './assignment.js';
import { type BodyContext, unsupportedStatement } from './common.js';
import { checkText } from './signal.js';

export function checkDynamic(node: Ast.DynamicStatement, context: BodyContext): Statement {
  if (node.kind !== 'execute') return unsupportedStatement(node.span, 'Dynamic SQL', [checkText(node.text, context)]);
  const targets = node.into.map((target) => checkTarget(target, context));
  return unsupportedStatement(node.span, 'Dynamic SQL', checkExpressions(node.using, context), targets);
}
