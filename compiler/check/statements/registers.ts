import { pathText } from '../../../runtime/session/registers.js';
import { specialRegister } from '../../builtins/registers.js';
import { written } from '../../catalog/naming.js';
import { schemasOf } from '../../catalog/registers.js';
import { apply, literal, unsupported } from '../../ir/build.js';
import type { Expression, Statement } from '../../ir/index.js';
import { UNTYPED } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import { textLiteral } from '../../values/strings/literal.js';
import { siteAt } from '../context.js';
import { checkExpression } from '../expressions/index.js';
import { KEPT_REGISTERS, registerAccess } from '../expressions/literals.js';
import { findValue } from '../expressions/names.js';
import { checkText } from '../expressions/text.js';
import { checkValueFor } from '../expressions/typed-values.js';
import { type BodyContext, emptyBlock, unsupportedStatement } from './common.js';

/** These steer locking and the choice of plans, and change no result. */
const TUNING = /DEGREE|LOCK|OPTIMIZATION|EXPLAIN|REFRESH AGE|MAINTAINED|MDC ROLLOUT|TRANSACTION|DEBUG/;

const ISOLATION_LEVELS = ['UR', 'CS', 'RS', 'RR'];

/** A name that is no variable is the value itself, as in SET SCHEMA sales. */
function isKeyword(node: Ast.Expression, context: BodyContext): boolean {
  if (node.kind === 'specialRegister') return node.name !== 'CURRENT PATH' && node.name !== 'CURRENT SCHEMA';
  return node.kind === 'default' || (node.kind === 'name' && !findValue(node, context));
}

const wordOf = (node: Ast.Expression, context: BodyContext): string | undefined =>
  node.kind === 'name' && isKeyword(node, context) ? written(node) : undefined;

/** DECFLOAT is always rounded half to even. */
function keepsRounding({ name, value }: Ast.SetRegister, context: BodyContext): boolean {
  const mode = value.kind === 'string' ? value.value : wordOf(value, context);
  return name.includes('DECFLOAT ROUNDING') && (value.kind === 'default' || mode === 'ROUND_HALF_EVEN');
}

const schemaText = (node: Ast.Expression, context: BodyContext): Expression =>
  isKeyword(node, context)
    ? textLiteral(pathText(schemasOf(node, context, context.run.setup)), context.settings)
    : checkText(node, context);

function keptValue({ name, value, span }: Ast.SetRegister, context: BodyContext): Expression {
  const { type } = specialRegister(name, undefined, siteAt(context, span), context);
  const word = wordOf(value, context);
  if (word === undefined || type.kind !== 'string') return checkValueFor(value, type, 'storage', context);
  if (word === 'RESET') return literal(null, type);
  return ISOLATION_LEVELS.includes(word) ? literal(word, type) : unsupported(value.span, 'This isolation level');
}

function keepRegister(node: Ast.SetRegister, context: BodyContext): Statement {
  const operation = {
    runtime: 'keepRegister',
    ...registerAccess(false, context),
    takesNull: true,
    total: true,
    volatile: true,
  } as const;
  const value = apply(operation, [keptValue(node, context)], UNTYPED, [node.name]);
  context.scope.owner.setRegisters.add(node.name);
  return { kind: 'evaluate', value, span: node.span };
}

export function checkSetRegister(node: Ast.SetSchema | Ast.SetPath | Ast.SetRegister, context: BodyContext): Statement {
  const { span } = node;
  if (node.kind === 'setRegister') {
    if (KEPT_REGISTERS.includes(node.name)) return keepRegister(node, context);
    if (keepsRounding(node, context)) return emptyBlock(span);
    const operands = isKeyword(node.value, context) ? [] : [checkExpression(node.value, context)];
    return TUNING.test(node.name) ? emptyBlock(span) : unsupportedStatement(span, `Setting ${node.name}`, operands);
  }
  const runtime = node.kind === 'setPath' ? 'setCurrentPath' : 'setCurrentSchema';
  const operands = (node.kind === 'setPath' ? node.items : [node.value]).map((item) => schemaText(item, context));
  const value = apply({ runtime, session: true, takesNull: true, volatile: true }, operands, UNTYPED);
  return { kind: 'evaluate', value, span };
}
