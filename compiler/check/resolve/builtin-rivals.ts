// A user's function may have the name of a built-in one. Both then compete by fit and by the path.
import { bindBuiltin } from '../../builtins/resolve.js';
import { newColumn, readColumn } from '../../ir/build.js';
import type { Expression, Routine, SqlType } from '../../ir/index.js';
import { rewriteExpression } from '../../ir/rewrite.js';
import { isNumeric } from '../../ir/types.js';
import { someNode } from '../../ir/walk.js';
import type { Span } from '../../syntax/source.js';
import { weakened } from '../../values/distinct.js';
import { type Context, quietly, siteAt } from '../context.js';
import type { Fit } from './overloads.js';

/** The system's schemas come first when the path leaves them out. A module or block is searched before the path. */
function precedesSystem({ schema, module }: Routine, { path, settings }: Context): boolean {
  if (schema === undefined || module) return true;
  return path.indexOf(schema) < path.findIndex((each) => settings.dialect.systemPath.includes(each));
}

const crossesFamilies = (from: SqlType, to: SqlType): boolean =>
  (isNumeric(from) && to.kind === 'string') || (from.kind === 'string' && isNumeric(to));

/** Whether an operand was turned from a number into text, or back, before the function could take it. */
function castsImplicitly(call: Expression, operands: readonly Expression[]): boolean {
  const isCast = (node: Expression): boolean =>
    node.kind === 'apply' &&
    node.operands.some((input) => operands.includes(input) && crossesFamilies(input.type, node.type));
  return someNode((walk) => rewriteExpression(call, walk), { expression: isCast });
}

/** Whether the built-in function fits the operands at least as well as the user's best one. */
export function builtinWins(
  name: string,
  operands: readonly Expression[],
  rival: Fit,
  span: Span,
  context: Context,
): boolean {
  if (!rival.needsCast && precedesSystem(rival.routine, context)) return false;
  if (operands.some(({ type }) => weakened(type).kind === 'distinct')) return false;
  const call = { name, operands, keywords: [] };
  const builtin = quietly(context, (quiet) => bindBuiltin({ ...siteAt(quiet, span), ...call }));
  // The parameters of a function that is only accepted are not known.
  if (!builtin || builtin.kind === 'unsupported') return false;
  if (rival.needsCast) return true;
  // Stand-ins, because a cast of a constant would be folded away.
  const values = operands.map((operand) => readColumn(newColumn('', operand)));
  const bound = quietly(context, (quiet) => bindBuiltin({ ...siteAt(quiet, span), ...call, operands: values }));
  return !bound || !castsImplicitly(bound, values);
}
