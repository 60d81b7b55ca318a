// Chooses the row of a built-in function that a call means.
import * as problems from '../diagnostics/catalogue/builtins.js';
import { fail } from '../diagnostics/reporter.js';
import { retype, unsupported } from '../ir/build.js';
import { describeType } from '../ir/describe-type.js';
import type { Expression } from '../ir/index.js';
import { DATE, INTEGER } from '../ir/types.js';
import { varchar } from '../values/strings/types.js';
import type { Accepts, Builtin, BuiltinCall } from './define.js';
import { signatureOf } from './signatures.js';

function takesCount({ parameters, variadic }: Builtin, count: number): boolean {
  return count >= parameters.filter(({ optional }) => !optional).length && (variadic || count <= parameters.length);
}

function accept(parameter: Accepts, operand: Expression, call: BuiltinCall): Expression | undefined {
  const { type } = operand;
  if (type.kind === 'distinct') {
    if (type.weak) return parameter.convert(retype(operand, type.source), call);
    return parameter.takesDistinct ? operand : undefined;
  }
  const converted = parameter.convert(operand, call);
  if (converted || type.kind !== 'untyped') return converted;
  return [INTEGER, varchar(1, call.settings), DATE]
    .map((guess) => parameter.convert(retype(operand, guess), call))
    .find((guess) => guess !== undefined);
}

/** The converted operands, up to the first that does not fit. */
function acceptedOperands({ parameters }: Builtin, call: BuiltinCall): Expression[] {
  const operands: Expression[] = [];
  for (const operand of call.operands) {
    const parameter = parameters[Math.min(operands.length, parameters.length - 1)];
    const converted = parameter && accept(parameter, operand, call);
    if (!converted) break;
    operands.push(converted);
  }
  return operands;
}

export function bindRows(candidates: readonly Builtin[], call: BuiltinCall): Expression {
  const { name, operands, span } = call;
  const signatures = (): string[] => [...new Set(candidates.map((row) => signatureOf(name, row)))];
  const rows = candidates.filter((row) => takesCount(row, operands.length));
  if (rows.length === 0) fail(span, problems.builtinArgumentCount(name, operands.length, signatures()));
  if (operands.some(({ type }) => type.kind === 'unknown')) return unsupported(span, name, operands);

  let furthest = 0;
  for (const row of rows) {
    if (call.keywords.length > 0 && !row.isKeyword && rows.some(({ isKeyword }) => isKeyword)) continue;
    const accepted = acceptedOperands(row, call);
    if (accepted.length === operands.length) return row.bind({ ...call, operands: accepted });
    furthest = Math.max(furthest, accepted.length);
  }
  const types = operands.map(({ type }) => describeType(type));
  return fail(span, problems.builtinArgumentType(name, furthest + 1, types[furthest] ?? '', signatures()));
}
