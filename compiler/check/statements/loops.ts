import type { Expression, Statement } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import { withScope } from '../context.js';
import { checkCondition } from '../expressions/index.js';
import { type BodyContext, type Labelled, recovering } from './common.js';
import { checkStatements } from './index.js';
import { enterLabelled } from './jumps.js';

export function checkLoop(node: Labelled<Ast.While | Ast.Loop | Ast.Repeat>, context: BodyContext): Statement {
  const test = (condition: Ast.Expression): Expression =>
    recovering(condition, context, () => checkCondition(condition, context));
  const { label, scope } = enterLabelled(node.label, 'loop', context.scope, context);
  return {
    kind: 'loop',
    label,
    condition: node.kind === 'while' ? test(node.condition) : undefined,
    body: checkStatements(node.body, withScope(context, scope)),
    until: node.kind === 'repeat' ? test(node.until) : undefined,
    span: node.span,
  };
}
