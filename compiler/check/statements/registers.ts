import type { Expression, Statement } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import { checkExpression } from '../expressions/index.js';
import { findValue } from '../expressions/names.js';
import { type BodyContext, emptyBlock, unsupportedStatement } from './common.js';

/** These steer locking and the choice of plans, and change no result. */
const TUNING = /ISOLATION|DEGREE|LOCK|OPTIMIZATION|EXPLAIN|REFRESH AGE|MAINTAINED|MDC ROLLOUT|TRANSACTION|DEBUG/;

/** A name that is no variable is the value itself, as in SET SCHEMA sales. */
function operandsOf(node: Ast.Expression, context: BodyContext): Expression | Expression[] {
  if (node.kind === 'name') return findValue(node, context) ?? [];
  return node.kind === 'default' || node.kind === 'specialRegister' ? [] : checkExpression(node, context);
}

export function checkSetRegister(node: Ast.SetSchema | Ast.SetPath | Ast.SetRegister, context: BodyContext): Statement {
  const operands = (node.kind === 'setPath' ? node.items : [node.value]).flatMap((value) => operandsOf(value, context));
  const name =
    node.kind === 'setRegister' ? node.name : { setSchema: 'CURRENT SCHEMA', setPath: 'CURRENT PATH' }[node.kind];
  return TUNING.test(name)
    ? emptyBlock(node.span)
    : unsupportedStatement(node.span, `Setting ${name} in a routine`, operands);
}
