// A dynamic statement becomes a procedure of its own, as a statement of a script does.
import * as problems from '../../diagnostics/catalogue/dynamic.js';
import { abandon, fail, type Reporter } from '../../diagnostics/reporter.js';
import type { Parameter, ScriptStep, Statement } from '../../ir/index.js';
import { WEAK_CURSOR } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import { parseStatement } from '../../syntax/index.js';
import { type SourceFile, textOf } from '../../syntax/source.js';
import type { Context } from '../context.js';
import { checkCursorValue } from '../expressions/cursor-values.js';
import { checkCall, intoVariable, type Receiver } from '../resolve/procedures.js';
import { asStep, intoOutputs } from '../script.js';
import { variableTarget } from '../statements/assignment.js';
import { checkAlone, checkBody } from '../statements/index.js';
import { startingModules } from '../statements/module-start.js';
import { type MarkerRoles, MarkerSurvey } from './markers.js';

const EMBEDDED_ONLY = `prepare execute executeImmediate declareCursor open fetch close allocateCursor associateLocators
  setResultSets if caseStatement while loop repeat for leave iterate goto return pipe resignal getDiagnostics
  clientCommand`.split(/\s+/);

export const isDefinition = ({ kind }: Ast.Statement): boolean => /^(?:create|alter|drop|rename)/.test(kind);

export function parseDynamic(file: SourceFile, reporter: Reporter): Ast.Statement {
  const span = { file, start: 0, end: file.text.length };
  if (file.text.trim() === '') fail(span, problems.emptyStatement());
  if (/^\s*XQUERY\s/i.test(file.text)) return { kind: 'unsupported', feature: 'XQuery', span };
  const faultsBefore = reporter.faultCount;
  const node = parseStatement(file, reporter);
  if (reporter.faultCount > faultsBefore) abandon();
  if (node.kind === 'selectInto' && node.query.body.kind !== 'values')
    fail(node.span, problems.notPreparable('SELECT INTO', 'Write VALUES (SELECT ...) INTO ? instead.'));
  const [verb = ''] = textOf(node.span).toUpperCase().split(/\s/, 1);
  return EMBEDDED_ONLY.includes(node.kind) ? fail(node.span, problems.notPreparable(verb)) : node;
}

interface StepForm {
  /** Those for the markers. A query adds an OUT parameter: a closed cursor over it. */
  readonly parameters: Parameter[];
  /** Where the outputs of a CALL go. */
  readonly receive: Receiver;
}

function checkAsCursor({ query, span }: Ast.QueryStatement, form: StepForm, context: Context): Statement {
  const cursor: Parameter = { name: '', spelling: 'rows', type: WEAK_CURSOR, mode: 'out', hasDefault: false, span };
  form.parameters.push(cursor);
  const value = checkCursorValue(
    { kind: 'cursor', parameters: [], hold: false, source: query, span },
    WEAK_CURSOR,
    context,
  );
  return { kind: 'assign', assignments: [{ target: variableTarget(cursor), value }], span };
}

export const checkDynamicStep = (node: Ast.Statement, form: StepForm, outer: Context): ScriptStep =>
  asStep(node.span, form.parameters, outer, (context) => {
    if (node.kind !== 'queryStatement' && node.kind !== 'callStatement') return checkBody(node, context);
    const body =
      node.kind === 'callStatement'
        ? [checkCall(node, context, form.receive)]
        : checkAlone(node, context, (_, own) => checkAsCursor(node, form, own));
    return startingModules(body, node.span, context);
  });

const intoMarker: Receiver = (parameter, argument, context) =>
  (argument.kind === 'marker' ? intoVariable : intoOutputs([]))(parameter, argument, context);

/** Finds the faults that no value of a marker could mend. */
export function surveyStatement(node: Ast.Statement, context: Context): { step: ScriptStep; roles: MarkerRoles } {
  const markers = new MarkerSurvey();
  const step = checkDynamicStep(node, { parameters: [], receive: intoMarker }, { ...context, markers });
  return { step, roles: markers.roles };
}
