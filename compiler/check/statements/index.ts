import { abandon } from '../../diagnostics/reporter.js';
import type { Statement } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import { checkDataChange } from '../changes/index.js';
import { checkTruncate } from '../changes/truncate.js';
import { readingClockOnce } from '../clock.js';
import { type Context, withScope } from '../context.js';
import { definitionOf } from '../definitions/table-definition.js';
import type { TableShape } from '../definitions/table-shape.js';
import { drawingOnce } from '../draws.js';
import { checkConstantSql } from '../dynamic/constants.js';
import { defining } from '../schema/create.js';
import { checkDefinitionStatement } from '../schema/statements.js';
import { valueScope } from '../scope.js';
import { checkBlock } from './block.js';
import { checkCaseStatement, checkIf } from './branches.js';
import { checkCallInBody } from './call.js';
import { type BodyContext, emptyBlock, unsupportedStatement } from './common.js';
import { checkClose, checkFetch, checkOpen } from './cursors.js';
import { checkLoneQuery, checkTransaction } from './data.js';
import { checkGetDiagnostics } from './diagnostics.js';
import { checkDynamic } from './dynamic.js';
import { checkFor } from './for.js';
import { checkGoto, collectGotoTargets, withLandings } from './goto.js';
import { withImplicitDeclarations } from './implicit.js';
import { checkSelectInto } from './into.js';
import { checkJump } from './jumps.js';
import { checkLoop } from './loops.js';
import { startingModules } from './module-start.js';
import { checkSetRegister } from './registers.js';
import { checkAllocate, checkAssociate, checkSetResultSets, withDefaultResultSets } from './result-sets.js';
import { checkPipe, checkReturn } from './return.js';
import { checkArraysInto, checkSet } from './set.js';
import { checkSignal } from './signal.js';

/** The syntax error has been reported. What the text may have declared must cause no further error. */
export function skipInvalid({ mentions }: Ast.Invalid, { scope }: BodyContext): never {
  for (const name of mentions) scope.doubtful.add(name);
  return abandon();
}

function checkStatement(node: Ast.Statement, context: BodyContext): Statement | Statement[] {
  switch (node.kind) {
    case 'block':
      return checkBlock(node, context);
    case 'set':
      return checkSet(node, context);
    case 'selectInto':
      return checkArraysInto(node, context) ?? checkSelectInto(node, context);
    case 'if':
      return checkIf(node, context);
    case 'caseStatement':
      return checkCaseStatement(node, context);
    case 'while':
    case 'loop':
    case 'repeat':
      return checkLoop(node, context);
    case 'for':
      return checkFor(node, context);
    case 'leave':
    case 'iterate':
      return checkJump(node, context);
    case 'goto':
      return checkGoto(node, context);
    case 'return':
      return checkReturn(node, context);
    case 'pipe':
      return checkPipe(node, context);
    case 'callStatement':
      return checkCallInBody(node, context);
    case 'signal':
    case 'resignal':
      return checkSignal(node, context);
    case 'getDiagnostics':
      return checkGetDiagnostics(node, context);
    case 'open':
      return checkOpen(node, context);
    case 'fetch':
      return checkFetch(node, context);
    case 'close':
      return checkClose(node, context);
    case 'setResultSets':
      return checkSetResultSets(node, context);
    case 'associateLocators':
      return checkAssociate(node, context);
    case 'allocateCursor':
      return checkAllocate(node, context);
    case 'prepare':
    case 'execute':
    case 'executeImmediate':
      return checkDynamic(node, context);
    case 'queryStatement':
      return checkLoneQuery(node, context);
    case 'insert':
    case 'update':
    case 'delete':
    case 'merge':
      return checkDataChange(node, context);
    case 'truncate':
      return checkTruncate(node, context);
    case 'commit':
    case 'rollback':
    case 'savepoint':
    case 'rollbackToSavepoint':
    case 'releaseSavepoint':
      return checkTransaction(node, context);
    case 'setSchema':
    case 'setPath':
    case 'setRegister':
      return checkSetRegister(node, context);
    case 'declareCursor':
      return unsupportedStatement(node.span, 'A cursor outside a block');
    case 'unsupported':
      context.run.observations.unread++;
      return unsupportedStatement(node.span, node.feature);
    case 'noEffect':
    case 'clientCommand':
      return emptyBlock(node.span);
    case 'invalid':
      return skipInvalid(node, context);
    default:
      return checkDefinitionStatement(node, context);
  }
}

/** A fault costs only its own statement. */
export function checkAlone(node: Ast.Statement, outer: BodyContext, check = checkStatement): Statement[] {
  const context = { ...outer, temporaries: new Set<TableShape>() };
  const checked =
    context.reporter.attempt(() => check(node, context)) ?? unsupportedStatement(node.span, 'A faulty statement');
  const instances = [...context.temporaries].map((table) =>
    defining({ action: 'instantiate', object: definitionOf(table) }, node.span),
  );
  const statements = Array.isArray(checked) ? checked : [checked];
  if (context.run.onlyChecks) return [...instances, ...statements];
  return [...instances, ...statements.map((each) => readingClockOnce(drawingOnce(each)))];
}

/** `declarations` are those of the block whose body it is. */
export function checkStatements(
  nodes: readonly Ast.Statement[],
  context: BodyContext,
  declarations: readonly Ast.Declaration[] = [],
): Statement[] {
  checkConstantSql(nodes, declarations, context);
  return withLandings(nodes, context, checkAlone);
}

/** The body of a routine or trigger, whose scope is `context.scope`. */
export function checkBody(node: Ast.Statement, context: Context): Statement[] {
  const scope = context.scope ?? valueScope();
  collectGotoTargets(node, scope.owner.gotoTargets);
  const { reporter, run } = context;
  const { routine, labels } = scope.owner;
  const countGaps = (): number => reporter.faultCount + run.observations.unread;
  const gapsBefore = countGaps();
  const inside = withScope(context, scope);
  const body = withDefaultResultSets(checkStatements([node], inside), inside);
  const statements = withImplicitDeclarations(body, scope, node.span);
  const isLocal = routine !== undefined && scope.outer !== undefined && scope.outer.owner !== scope.owner;
  if (!isLocal && countGaps() === gapsBefore)
    run.observations.bodies.push({ routine, statements, labels, span: node.span });
  return isLocal ? statements : startingModules(statements, node.span, context);
}
