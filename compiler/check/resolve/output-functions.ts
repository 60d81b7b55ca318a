import type { Statement } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Context } from '../context.js';
import { procedureOf } from '../definitions/routine.js';
import { findCandidates, matchArguments } from './candidates.js';
import { checkArguments } from './functions.js';
import { bestFit } from './overloads.js';
import { callProcedure } from './procedures.js';

/** `SET x = f(…)` as a call, if the function has OUT or INOUT parameters. */
export function checkSetAsCall({ assignments, span }: Ast.SetStatement, context: Context): Statement | undefined {
  const [only] = assignments;
  const [target] = only?.targets ?? [];
  if (assignments.length > 1 || only?.value.kind !== 'call' || only.targets.length > 1 || !target) return undefined;
  const { name, args } = only.value;
  const { routines } = findCandidates('function', name, context);
  if (!routines.some(procedureOf)) return undefined;

  const operands = checkArguments(args, context);
  const fit = bestFit(matchArguments(routines, operands), operands, context);
  const routine = fit && procedureOf(fit.routine);
  if (!fit || !routine) return undefined;
  const slots = fit.slots.map((operand) => operand && args[operands.indexOf(operand)]);
  return callProcedure({ routine, slots: [...slots, { value: target, span: target.span }] }, span, context);
}
