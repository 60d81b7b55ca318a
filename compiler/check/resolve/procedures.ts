import { written } from '../../catalog/naming.js';
import * as problems from '../../diagnostics/catalogue/routines.js';
import { fail } from '../../diagnostics/reporter.js';
import { newColumn, readColumn } from '../../ir/build.js';
import type { Assignment, Column, Expression, Parameter, Routine, Statement, Target } from '../../ir/index.js';
import { UNKNOWN } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Span } from '../../syntax/source.js';
import { type Context, quietly, siteAt } from '../context.js';
import { defaultOf, routineOf, whyNotCallable } from '../definitions/routine.js';
import { checkValueFor } from '../expressions/typed-values.js';
import { assignTo, checkTarget, isTarget } from '../statements/assignment.js';
import { unsupportedStatement } from '../statements/common.js';
import { failToMatch, findCandidates, type Match, matchArguments } from './candidates.js';
import { findSystemProcedures } from './dbms-output.js';
import { belongsToServer, reportMissing } from './missing.js';
import { pathRank } from './overloads.js';
import { search } from './search.js';
import { findServices, inferService } from './services.js';

/** Decides where the value of an OUT or INOUT parameter goes. */
export type Receiver = (parameter: Parameter, argument: Ast.Expression, context: Context) => Target;

export const intoVariable: Receiver = (parameter, argument, context) =>
  isTarget(argument)
    ? checkTarget(argument, context)
    : fail(argument.span, problems.outputNeedsVariable(parameter.mode.toUpperCase(), parameter.name));

/** The procedures that ASSOCIATE LOCATORS can mean. None if the name is missing, faulty or the server's own. */
export function findProcedures(name: Ast.QualifiedName, specific: boolean, context: Context): Routine[] {
  const bySpecificName = (): Routine[] =>
    search('specific', name, context).flatMap((entry) => routineOf(entry, context.run) ?? []);
  const { routines, doubtful } = specific
    ? { routines: bySpecificName(), doubtful: false }
    : findCandidates('procedure', name, context);
  if (routines.length === 0 && !doubtful) reportMissing('procedure', name, context);
  return [...routines];
}

/** The first schema that has a procedure to fit the arguments decides, and in it the one with the fewest parameters. */
function chooseProcedure(node: Ast.CallStatement, context: Context): Match<Ast.Argument> | undefined {
  const { name, args } = node;
  const { routines: defined, doubtful } = findCandidates('procedure', name, context);
  const routines = defined.length > 0 ? defined : findSystemProcedures(name);
  const matches = matchArguments(routines, args);
  if (doubtful) return undefined;
  const [best] = matches
    .filter((match) => pathRank(match, matches) === 0)
    .sort((a, b) => a.slots.length - b.slots.length);
  if (routines.length === 0) reportMissing('procedure', name, context);
  else if (!best && (defined.length === 0 || !belongsToServer('procedure', name, context))) {
    failToMatch(name, routines, args, args.length === 1 ? '1 argument' : `${args.length} arguments`);
  }
  return best ?? (belongsToServer('procedure', name, context) ? chooseService(node, context) : undefined);
}

function chooseService(node: Ast.CallStatement, context: Context): Match<Ast.Argument> | undefined {
  const [known] = matchArguments(findServices('procedure', node.name, context), node.args);
  const routine = known ? undefined : inferService(node, context);
  return routine ? { routine, slots: node.args } : known;
}

/** With no parameters to go by, any argument may be read, and any variable among them may be set. */
function unknownCall({ name, args, span }: Ast.CallStatement, context: Context): Statement {
  const values = args.map(({ value }) => value).filter(({ kind }) => kind !== 'default' && kind !== 'marker');
  const operands = values.map((value) => checkValueFor(value, UNKNOWN, 'storage', context));
  const targets = values
    .filter(isTarget)
    .flatMap((value) => quietly(context, (quiet) => checkTarget(value, quiet)) ?? []);
  return unsupportedStatement(span, `The procedure ${written(name)}`, operands, targets);
}

export function callProcedure(
  { routine, slots }: Match<Ast.Argument>,
  span: Span,
  context: Context,
  receive = intoVariable,
): Statement {
  const inputs: Expression[] = [];
  const outputs: Column[] = [];
  const assignments: Assignment[] = [];
  for (const [position, parameter] of routine.parameters.entries()) {
    const { mode, type, name } = parameter;
    const value = slots[position]?.value;
    const given = value?.kind === 'default' && mode !== 'out' ? undefined : value;
    if (mode !== 'in') {
      const output = newColumn(name, { type, nullable: true });
      outputs.push(output);
      const target = given && receive(parameter, given, context);
      if (target) assignments.push(assignTo(target, readColumn(output), siteAt(context, given.span)));
    }
    if (mode === 'out') continue;
    const isBlank =
      !given || (mode === 'inout' && given.kind === 'marker' && receive !== intoVariable && !context.markers);
    inputs.push(isBlank ? defaultOf(routine, parameter) : checkValueFor(given, type, 'storage', context));
  }

  const feature = whyNotCallable(routine);
  if (!feature) return { kind: 'call', span, routine, inputs, outputs, assignments };
  const targets = assignments.map(({ target }) => target);
  return unsupportedStatement(span, feature, inputs, targets);
}

export function checkCall(node: Ast.CallStatement, context: Context, receive?: Receiver): Statement {
  const match = chooseProcedure(node, context);
  return match ? callProcedure(match, node.span, context, receive) : unknownCall(node, context);
}
