// CREATE FUNCTION … SOURCE: the function casts its arguments, calls another, and casts the result.
import { lastPart } from '../../catalog/naming.js';
import { read, unsupported } from '../../ir/build.js';
import type { Expression, Routine, Statement } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import { arithmetic, negate } from '../../values/arithmetic.js';
import { convert } from '../../values/convert.js';
import { asSource } from '../../values/distinct.js';
import { concatenate } from '../../values/strings/operators.js';
import { type Context, siteAt } from '../context.js';
import { isAggregateCall } from '../queries/aggregates.js';
import { callFunction, invoke } from '../resolve/functions.js';
import { reportMissing } from '../resolve/missing.js';
import { search } from '../resolve/search.js';
import { resolveType } from '../resolve/types.js';
import { routineOf } from './routine.js';

const OPERATORS = ['+', '-', '*', '/'] as const;

function sourceOperand(value: Expression, wanted: Ast.DataType | undefined, context: Context): Expression {
  const source = asSource(value);
  // A designator may leave a length out, as in DECIMAL(), and then only names the overload.
  if (!wanted || (wanted.kind === 'builtinType' && wanted.length === undefined)) return source;
  return convert(source, resolveType(wanted, context), 'cast', siteAt(context, wanted.span));
}

function callSpecific(name: Ast.QualifiedName, values: readonly Expression[], context: Context): Expression {
  const { span } = name;
  const [entry] = search('specific', name, context);
  if (!entry) reportMissing('function', name, context);
  const routine = entry && routineOf(entry, context.run);
  if (!routine) return unsupported(span, 'The source function', values);
  const slots = routine.parameters.map(({ type }, at) => {
    const value = values[at];
    return value && { span, value: convert(value, type, 'cast', siteAt(context, span)) };
  });
  return invoke({ routine, slots }, span, context);
}

function callSource(
  { name, specific }: Ast.RoutineDesignator,
  values: readonly Expression[],
  context: Context,
): Expression {
  if (specific) return callSpecific(name, values, context);
  const { span } = name;
  const site = siteAt(context, span);
  const word = lastPart(name).name;
  const operator = OPERATORS.find((each) => each === word);
  const [left, right] = values;
  if (left && right && operator) return arithmetic(operator, left, right, site);
  if (left && right && word === '||') return concatenate(left, right, site);
  if (left && operator === '-') return negate(left, site);
  const args = values.map((): Ast.Argument => ({ span, value: { kind: 'null', span } }));
  if (isAggregateCall({ kind: 'call', span, name, args }))
    return unsupported(span, 'A sourced aggregate function', values);
  return callFunction(
    name,
    values.map((value) => ({ span, value })),
    span,
    context,
  );
}

export function sourcedBody(source: Ast.RoutineDesignator, routine: Routine, context: Context): Statement[] {
  const { span } = source.name;
  const values = routine.parameters.map((parameter, at) =>
    sourceOperand(read(parameter), source.parameterTypes?.[at], context),
  );
  const result = callSource(source, values, context);
  const { returns } = routine;
  const value =
    returns.kind === 'scalar'
      ? convert(result, returns.type, 'cast', siteAt(context, span))
      : unsupported(span, 'A sourced table function', values);
  return [{ kind: 'return', span, value }];
}
