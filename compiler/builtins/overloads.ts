// Chooses the row of a built-in function that a call means.

import * as problems from '../diagnostics/catalogue/builtins.js';
import { fail } from '../diagnostics/reporter.js';
import { retype, unsupported } from '../ir/build.js';
import { describeType } from '../ir/describe-type.js';
import type { Expression } from '../ir/index.js';
import { DATE, INTEGER, isNumeric } from '../ir/types.js';
import { append } from '../lists.js';
import { weakenedValue } from '../values/distinct.js';
import { asText } from '../values/strings/convert.js';
import { varchar } from '../values/strings/types.js';
import { anyUnknown } from '../values/unknown.js';
import type { Accepts, Builtin, BuiltinCall } from './define.js';
import { signatureOf } from './signatures.js';

/** Lists each row under all its names. */
export function indexByName<Row extends Pick<Builtin, 'names'>>(rows: readonly Row[]): Map<string, Row[]> {
  const index = new Map<string, Row[]>();
  for (const row of rows) for (const name of row.names) append(index, name, row);
  return index;
}

function takesCount({ parameters, variadic }: Builtin, count: number): boolean {
  return count >= parameters.filter(({ optional }) => !optional).length && (variadic || count <= parameters.length);
}

/** What an operand may also count as: a bare NULL has any type, and FOR BIT DATA is text. */
function substitutesFor(operand: Expression, call: BuiltinCall): Expression[] {
  if (operand.type.kind === 'untyped')
    return [INTEGER, varchar(1, call.settings), DATE].map((type) => retype(operand, type));
  const text = operand.type.kind === 'binary' && asText(operand, call);
  return text ? [text] : [];
}

function accept(parameter: Accepts, given: Expression, call: BuiltinCall): Expression | undefined {
  const operand = weakenedValue(given);
  if (operand.type.kind === 'distinct') return parameter.takesDistinct ? operand : undefined;
  return (
    parameter.convert(operand, call) ??
    substitutesFor(operand, call)
      .map((substitute) => parameter.convert(substitute, call))
      .find(Boolean)
  );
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

/** A bare NULL fits every row, and means a number unless the other operands have text: ROUND(NULL, 2), ROUND(NULL, 'MM'). */
function inTrialOrder(rows: readonly Builtin[], call: BuiltinCall): readonly Builtin[] {
  const [first, ...others] = call.operands;
  if (first?.type.kind !== 'untyped' || others.some(({ type }) => type.kind === 'string')) return rows;
  const takesNumber = (row: Builtin): number => {
    const [accepted] = acceptedOperands(row, { ...call, operands: [first] });
    return Number(accepted !== undefined && isNumeric(accepted.type));
  };
  return rows.toSorted((a, b) => takesNumber(b) - takesNumber(a));
}

export function bindRows(candidates: readonly Builtin[], call: BuiltinCall): Expression {
  const { name, operands, span } = call;
  const signatures = (): string[] => [...new Set(candidates.map((row) => signatureOf(name, row)))];
  const rows = candidates.filter((row) => takesCount(row, operands.length));
  if (rows.length === 0) fail(span, problems.builtinArgumentCount(name, operands.length, signatures()));
  if (anyUnknown(...operands)) return unsupported(span, name, operands);

  let furthest = 0;
  for (const row of inTrialOrder(rows, call)) {
    if (call.keywords.length > 0 && !row.isKeyword && rows.some(({ isKeyword }) => isKeyword)) continue;
    const accepted = acceptedOperands(row, call);
    if (accepted.length === operands.length) return row.bind({ ...call, operands: accepted });
    furthest = Math.max(furthest, accepted.length);
  }
  const types = operands.map(({ type }) => describeType(type));
  return fail(span, problems.builtinArgumentType(name, furthest + 1, types[furthest] ?? '', signatures()));
}
