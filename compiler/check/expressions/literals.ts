import { specialRegister } from '../../builtins/registers.js';
import { apply, literal } from '../../ir/build.js';
import type { Expression, Operation, RuntimeName, SqlType } from '../../ir/index.js';
import { BOOLEAN, DATE, TIME, UNTYPED } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import { convert } from '../../values/convert.js';
import { numberLiteral } from '../../values/numbers/literal.js';
import { stringLiteral, textLiteral } from '../../values/strings/literal.js';
import { type Context, siteAt } from '../context.js';
import { isStep } from '../scope.js';

/** A timestamp constant is as precise as its text, and has at least microseconds. */
function typeOfDatetime({ type, value }: Ast.DatetimeLiteral): SqlType {
  if (type !== 'TIMESTAMP') return type === 'DATE' ? DATE : TIME;
  return { kind: 'timestamp', precision: /\.(\d{7,12}) *$/.exec(value)?.[1]?.length ?? 6 };
}

export function checkLiteral(node: Ast.Literal, context: Context): Expression {
  const site = siteAt(context, node.span);
  switch (node.kind) {
    case 'number':
      return numberLiteral(node.text, site);
    case 'string':
    case 'hex':
      return stringLiteral(node, site);
    case 'boolean':
      return literal(node.value, BOOLEAN);
    case 'datetime':
      return convert(textLiteral(node.value, context.settings), typeOfDatetime(node), 'cast', site);
    case 'null':
      return literal(null, UNTYPED);
  }
}

const SETTABLE: Partial<Record<string, RuntimeName>> = {
  'CURRENT SCHEMA': 'currentSchema',
  'CURRENT PATH': 'currentPath',
};

/** They steer nothing here, and hold what the session last set. */
export const KEPT_REGISTERS: readonly string[] = ['CURRENT ISOLATION', 'CURRENT LOCK TIMEOUT'];

/** A routine takes a session for such a register only if it must. A step has one to hand. */
export const registerAccess = (needsSession: boolean, { scope }: Context): Pick<Operation, 'session' | 'anySession'> =>
  needsSession || isStep(scope) ? { session: true } : { anySession: true };

/** In a body, CURRENT SCHEMA and CURRENT PATH follow the session. A table or a view keeps those of its creation. */
export function checkRegister({ name, precision, span }: Ast.SpecialRegister, context: Context): Expression {
  const value = specialRegister(name, precision, siteAt(context, span), context);
  const owner = context.scope?.owner;
  if (KEPT_REGISTERS.includes(name)) {
    // What the routine has set needs a session to hold it.
    const access = registerAccess(owner?.setRegisters.has(name) ?? false, context);
    return apply({ runtime: 'keptRegister', ...access, total: true, volatile: true }, [value], value.type, [name]);
  }
  const runtime = (owner?.routine ?? owner?.trigger) && SETTABLE[name];
  return runtime ? apply({ runtime, anySession: true, total: true, volatile: true }, [value], value.type) : value;
}
