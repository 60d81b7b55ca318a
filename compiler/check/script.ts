// The executable statements outside routines. Each becomes a procedure of its own, which `sqlpl run` calls.

import type { Parameter, Routine, ScriptStep, Statement } from '../ir/index.js';
import type * as Ast from '../syntax/ast/index.js';
import type { Span } from '../syntax/source.js';
import { type Context, withScope } from './context.js';
import { checkCall, intoVariable, type Receiver } from './resolve/procedures.js';
import { routineScope } from './scope.js';
import { variableTarget } from './statements/assignment.js';
import type { BodyContext } from './statements/common.js';
import { unsupportedStatement } from './statements/common.js';
import { checkBody } from './statements/index.js';
import { startingModules } from './statements/module-start.js';

/** The most that a procedure may declare. A step returns all that it opens. */
const MAX_RESULT_SETS = 32767;

/** A block that returns the rows of a query as its result set. */
function returning(query: Ast.Query): Ast.Block {
  const { span } = query;
  const name = { name: 'RESULT', spelling: 'result', span };
  return {
    kind: 'block',
    span,
    atomic: false,
    declarations: [
      { kind: 'declareCursor', span, name, scroll: false, hold: false, returnTo: 'caller', source: query },
    ],
    body: [{ kind: 'open', span, cursor: { parts: [name], span }, args: [], using: [] }],
  };
}

/** A client shows the outputs of a CALL, for which it takes `?` or NULL, or the input of an INOUT parameter. */
export const intoOutputs =
  (outputs: Parameter[]): Receiver =>
  (parameter, argument, context) => {
    const isBlank = argument.kind === 'marker' || argument.kind === 'null';
    if (!isBlank && (parameter.mode === 'out' || argument.kind === 'name'))
      return intoVariable(parameter, argument, context);
    const variable: Parameter = { ...parameter, mode: 'out', hasDefault: false, span: argument.span };
    outputs.push(variable);
    return variableTarget(variable);
  };

function checkStepBody(node: Ast.Statement, outputs: Parameter[], context: Context): Statement[] {
  switch (node.kind) {
    case 'callStatement':
      return startingModules([checkCall(node, context, intoOutputs(outputs))], node.span, context);
    case 'queryStatement':
      return checkBody(returning(node.query), context);
    case 'declareCursor':
    case 'open':
    case 'fetch':
    case 'close':
      if (node.kind === 'declareCursor' && node.source.kind === 'query') checkBody(returning(node.source), context);
      return [unsupportedStatement(node.span, 'A cursor outside a routine')];
    default:
      return checkBody(node, context);
  }
}

const stepRoutine = (parameters: readonly Parameter[], span: Span): Routine => ({
  schema: undefined,
  name: '',
  spelling: '',
  specific: undefined,
  parameters,
  returns: { kind: 'procedure' },
  maxResultSets: MAX_RESULT_SETS,
  returnsNullOnNullInput: false,
  span,
});

const stepOf = (body: readonly Statement[], span: Span, routine: Routine): ScriptStep => ({
  span,
  definition: { routine, defaults: new Map(), body, exported: false, comment: undefined },
});

export const ddlStep = (node: Statement): ScriptStep => ({
  ...stepOf([node], node.span, { ...stepRoutine([], node.span), spelling: 'definition', maxResultSets: 0 }),
  isDdl: true,
});

/** `check` gives the body, and may add to `parameters`. */
export function asStep(
  span: Span,
  parameters: readonly Parameter[],
  context: Context,
  check: (context: BodyContext) => Statement[],
): ScriptStep {
  const routine = stepRoutine(parameters, span);
  return stepOf(check(withScope(context, routineScope(routine))), span, routine);
}

export function checkStep(node: Ast.Statement, outer: Context): ScriptStep {
  const outputs: Parameter[] = [];
  return asStep(node.span, outputs, outer, (context) => checkStepBody(node, outputs, context));
}
