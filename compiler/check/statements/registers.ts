import { pathText } from '../../../runtime/session/registers.js';
import { schemasOf } from '../../catalog/registers.js';
import { apply } from '../../ir/build.js';
import type { Expression, Statement } from '../../ir/index.js';
import { UNTYPED } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import { textLiteral } from '../../values/strings/literal.js';
import { checkExpression } from '../expressions/index.js';
import { findValue } from '../expressions/names.js';
import { checkText } from '../expressions/text.js';
import { type BodyContext, emptyBlock, unsupportedStatement } from './common.js';

/** These steer locking and the choice of plans, and change no result. */
const TUNING = /ISOLATION|DEGREE|LOCK|OPTIMIZATION|EXPLAIN|REFRESH AGE|MAINTAINED|MDC ROLLOUT|TRANSACTION|DEBUG/;

/** A name that is no variable is the value itself, as in SET SCHEMA sales. */
function isKeyword(node: Ast.Expression, context: BodyContext): boolean {
  if (node.kind === 'specialRegister') return node.name !== 'CURRENT PATH' && node.name !== 'CURRENT SCHEMA';
  return node.kind === 'default' || (node.kind === 'name' && !findValue(node, context));
}

const schemaText = (node: Ast.Expression, context: BodyContext): Expression =>
  isKeyword(node, context)
    ? textLiteral(pathText(schemasOf(node, context, context.run.setup)), context.settings)
    : checkText(node, context);

export function checkSetRegister(node: Ast.SetSchema | Ast.SetPath | Ast.SetRegister, context: BodyContext): Statement {
  const { span } = node;
  if (node.kind === 'setRegister') {
    const operands = isKeyword(node.value, context) ? [] : [checkExpression(node.value, context)];
    return TUNING.test(node.name) ? emptyBlock(span) : unsupportedStatement(span, `Setting ${node.name}`, operands);
  }
  const runtime = node.kind === 'setPath' ? 'setCurrentPath' : 'setCurrentSchema';
  const operands = (node.kind === 'setPath' ? node.items : [node.value]).map((item) => schemaText(item, context));
  const value = apply({ runtime, session: true, takesNull: true, volatile: true }, operands, UNTYPED);
  return { kind: 'evaluate', value, span };
}
