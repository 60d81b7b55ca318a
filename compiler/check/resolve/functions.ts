import { bindBuiltin, builtinNames, isBuiltin, isBuiltinKeyword } from '../../builtins/resolve.js';
import { lastPart, written } from '../../catalog/naming.js';
import * as problems from '../../diagnostics/catalogue/routines.js';
import { fail } from '../../diagnostics/reporter.js';
import { unsupported } from '../../ir/build.js';
import { describeType } from '../../ir/describe-type.js';
import type { Expression, Routine } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Span } from '../../syntax/source.js';
import { convert } from '../../values/convert.js';
import { weakened } from '../../values/distinct.js';
import { type Context, siteAt } from '../context.js';
import { defaultOf, procedureOf, whyNotCallable } from '../definitions/routine.js';
import { arrayFunctionNames } from '../expressions/array-functions.js';
import { checkExpression } from '../expressions/index.js';
import { builtinWins } from './builtin-rivals.js';
import { type Candidates, failToMatch, findCandidates, type Match, matchArguments } from './candidates.js';
import { belongsToServer, reportMissing } from './missing.js';
import { bestFit, type Operand } from './overloads.js';
import { findServices } from './services.js';
import { systemNameOf } from './system-names.js';
import { callSourceFunction, callTypeFunction } from './type-functions.js';
import { findType } from './types.js';

function builtinNameOf(qualified: Ast.QualifiedName, { settings }: Context): string | undefined {
  const name = systemNameOf(qualified);
  return isBuiltin(name, settings.dialect) ? name : undefined;
}

export const checkArguments = (args: readonly Ast.Argument[], context: Context): Operand[] =>
  args.map((argument) => ({
    ...argument,
    value: argument.value.kind === 'default' ? undefined : checkExpression(argument.value, context),
  }));

const valuesOf = (operands: readonly Operand[]): Expression[] => operands.flatMap(({ value }) => value ?? []);

function fillParameters({ routine, slots }: Match<Operand>, context: Context): Expression[] {
  return routine.parameters.map((parameter, position) => {
    const operand = slots[position];
    if (!operand?.value) return defaultOf(routine, parameter);
    return convert(operand.value, parameter.type, 'storage', siteAt(context, operand.span));
  });
}

export function invoke(match: Match<Operand>, span: Span, context: Context): Expression {
  const { routine } = match;
  if (routine.returns.kind !== 'scalar') fail(span, problems.wrongKindOfFunction(routine.name, true));
  if (procedureOf(routine)) fail(span, problems.outputFunctionMisplaced(routine.name));
  const { type } = routine.returns;
  const operands = fillParameters(match, context);
  const obstacle = whyNotCallable(routine);
  return obstacle
    ? unsupported(span, obstacle, operands, type)
    : { kind: 'invoke', type, nullable: true, routine, operands, span };
}

/** Reports why no function was chosen, unless the one that is meant is faulty or the server's own. */
function reportNoFit(
  name: Ast.QualifiedName,
  candidates: Candidates,
  operands: readonly Operand[],
  context: Context,
): void {
  if (candidates.doubtful || belongsToServer('function', name, context)) return;
  if (candidates.routines.length > 0) {
    const types = operands.map(({ value }) => (value ? describeType(value.type) : 'DEFAULT'));
    failToMatch(name, candidates.routines, operands, types.length === 0 ? 'no arguments' : `(${types.join(', ')})`);
  }
  reportMissing('function', name, context, [...builtinNames(), ...arrayFunctionNames()]);
}

function chooseService(
  name: Ast.QualifiedName,
  operands: readonly Operand[],
  context: Context,
): Match<Operand> | undefined {
  if (!belongsToServer('function', name, context)) return undefined;
  return bestFit(matchArguments(findServices('function', name, context), operands), operands, context);
}

/** Chooses among the user's functions, the built-in ones and those that come with a type. */
export function callFunction(
  name: Ast.QualifiedName,
  operands: readonly Operand[],
  span: Span,
  context: Context,
): Expression {
  const values = valuesOf(operands);
  const candidates = findCandidates('function', name, context);
  const fit = bestFit(matchArguments(candidates.routines, operands), operands, context);
  const undecided = (): Expression => unsupported(span, `The function ${written(name)}`, values);
  if (fit && (candidates.doubtful || values.some(({ type }) => type.kind === 'unknown'))) return undecided();

  const isPlain = operands.every(({ name, value }) => value && !name);
  const builtin = builtinNameOf(name, context);
  if (builtin && isPlain && !candidates.doubtful && (!fit || builtinWins(builtin, values, fit, span, context))) {
    return bindBuiltin({ ...siteAt(context, span), name: builtin, operands: values, keywords: [] });
  }
  if (fit) return invoke(fit, span, context);
  if (builtin && candidates.routines.length === 0 && !candidates.doubtful) {
    // A server declares some of these as ordinary functions, which do take named arguments.
    return unsupported(span, `A named or DEFAULT argument of ${builtin}`, values);
  }

  const service = candidates.doubtful ? undefined : chooseService(name, operands, context);
  if (service) return invoke(service, span, context);
  const source = isPlain ? callSourceFunction(name, values) : undefined;
  if (source) return source;
  const type = isPlain ? findType(name, context) : undefined;
  const typed = type && callTypeFunction(type, values, siteAt(context, span));
  if (!typed) reportNoFit(name, candidates, operands, context);
  return typed ?? undecided();
}

/** A strong distinct type has only the operators that the user defines for it, as functions named "+" and so on. */
export function callOperator(
  operator: string,
  values: readonly Expression[],
  span: Span,
  context: Context,
): Expression | undefined {
  if (!values.some(({ type }) => weakened(type).kind === 'distinct')) return undefined;
  const operands = values.map((value) => ({ span, value }));
  const routines = (operator === '||' ? [operator, 'CONCAT'] : [operator]).flatMap(
    (name) => findCandidates('function', { parts: [{ name, spelling: name, span }], span }, context).routines,
  );
  const fit = bestFit(matchArguments(routines, operands), operands, context);
  return fit && invoke(fit, span, context);
}

function keywordOf({ name, value }: Ast.Argument, position: number, builtin: string): string | undefined {
  const bare = value.kind === 'name' && value.parts.length === 1 ? lastPart(value).name : undefined;
  const word = value.kind === 'default' ? 'DEFAULT' : bare;
  return !name && word !== undefined && isBuiltinKeyword(builtin, word, position) ? word : undefined;
}

export function checkFunctionCall(node: Ast.Call, context: Context): Expression {
  const { name, args, span } = node;
  const builtin = builtinNameOf(name, context);
  if (node.star || node.distinct || node.orderBy?.length || node.truncation || node.filter || node.over) {
    if (builtin) fail(name.span, problems.aggregateSyntax(builtin));
    // It may be an aggregate of the user's or of the server's.
    const call = callFunction(name, checkArguments(args, context), span, context);
    return call.kind === 'unsupported' ? call : fail(name.span, problems.aggregateSyntax(written(name)));
  }

  const words = builtin ? args.map((argument, position) => keywordOf(argument, position, builtin)) : [];
  const keywords = words.filter((word) => word !== undefined);
  if (!builtin || keywords.length === 0) return callFunction(name, checkArguments(args, context), span, context);
  const operands = args.filter((_, position) => !words[position]).map(({ value }) => checkExpression(value, context));
  return bindBuiltin({ ...siteAt(context, span), name: builtin, operands, keywords });
}

/** Undefined if the function's columns are not known: it is missing, faulty or the server's own. */
export function checkTableFunctionCall(
  name: Ast.QualifiedName,
  args: readonly Ast.Argument[],
  context: Context,
): { routine: Routine; operands: Expression[] } | undefined {
  const operands = checkArguments(args, context);
  const candidates = findCandidates('function', name, context);
  const matches = matchArguments(candidates.routines, operands);
  const fit = bestFit(matches, operands, context);
  const builtin = candidates.routines.length === 0 && !candidates.doubtful ? builtinNameOf(name, context) : undefined;
  if (builtin && !context.allowMissing && !belongsToServer('function', name, context))
    fail(name.span, problems.wrongKindOfFunction(builtin, false));
  if (!fit) reportNoFit(name, candidates, operands, context);
  const isAmbiguous = matches.length > 1 && valuesOf(operands).some(({ type }) => type.kind === 'unknown');
  if (!fit || candidates.doubtful || isAmbiguous) return undefined;

  const { routine } = fit;
  if (routine.returns.kind !== 'table') fail(name.span, problems.wrongKindOfFunction(routine.name, false));
  // RETURNS GENERIC TABLE leaves the columns to the caller.
  return routine.returns.columns.length === 0 ? undefined : { routine, operands: fillParameters(fit, context) };
}
