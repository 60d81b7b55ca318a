import { ANY_WARNING, type Expected } from '../../ir/effects/handling.js';
import { statementHazards } from '../../ir/effects/hazards.js';
import type { Jump, Statement } from '../../ir/index.js';
import { yieldsOneRow } from '../../ir/row-counts.js';
import { holdsChange } from '../../ir/tables.js';
import { emitChange, emitTruncate } from '../changes/index.js';
import { emitExpression } from '../expressions/index.js';
import { type Frame, writingFor } from '../frame.js';
import { emitDefine } from '../schema/define.js';
import { emitAssignments, emitSelectInto } from './assignments.js';
import { emitBlock } from './block.js';
import { emitIf } from './branches.js';
import { emitCall } from './calls.js';
import { emitClose, emitFetch, emitOpen } from './cursors.js';
import { clearCondition } from './diagnostics.js';
import { emitExecute, emitPrepare } from './dynamic.js';
import { jump } from './flow.js';
import { emitFor } from './for.js';
import { emitWithLandings } from './goto.js';
import { type Complete, guarded } from './guard.js';
import { emitLoop } from './loops.js';
import { emitAllocate, emitAssociate, emitSetResultSets } from './result-sets.js';
import { emitPipe, emitReturn } from './returns.js';
import { emitSignal } from './signals.js';
import { emitTransaction, inAtomic } from './transactions.js';

type Control = 'block' | 'if' | 'loop' | 'for' | 'leave' | 'iterate' | 'goto' | 'landing' | 'signal' | 'resignal';
type Simple = Exclude<Statement, { kind: Control }>;

const NO_ROW: Expected = { isError: false, sqlstate: '02000' };

function completionOf(node: Simple, frame: Frame): Expected | undefined {
  if (node.kind === 'fetch' || node.kind === 'truncate') return NO_ROW;
  if (node.kind === 'change') return node.whenEmpty === 'not-found' ? NO_ROW : undefined;
  if (node.kind === 'select-into')
    return node.whenEmpty === 'not-found' && !yieldsOneRow(node.query.relation) ? NO_ROW : undefined;
  if (node.kind === 'execute') return ANY_WARNING;
  if (node.kind !== 'call') return undefined;
  const { returnsWarning, returnsResultSets } = frame.module.effects.of(node.routine);
  return returnsWarning || returnsResultSets ? ANY_WARNING : undefined;
}

function emitSimple(node: Simple, frame: Frame, complete: Complete): void {
  switch (node.kind) {
    case 'assign':
    case 'get-diagnostics':
      return emitAssignments(node.assignments, frame);
    case 'select-into':
      return emitSelectInto(node, frame, complete);
    case 'call':
      return emitCall(node, frame, complete);
    case 'return':
      return emitReturn(node, frame);
    case 'pipe':
      return emitPipe(node, frame);
    case 'open':
      return emitOpen(node, frame);
    case 'fetch':
      return emitFetch(node, frame, complete);
    case 'close':
      return emitClose(node, frame);
    case 'associate':
      return emitAssociate(node, frame);
    case 'allocate':
      return emitAllocate(node, frame);
    case 'set-result-sets':
      return emitSetResultSets(node, frame);
    case 'define':
      return emitDefine(node, frame);
    case 'evaluate':
      return frame.code.line(`${emitExpression(node.value, frame).text};`);
    case 'change':
      return emitChange(node, frame, complete);
    case 'truncate':
      return emitTruncate(node, frame, complete);
    case 'prepare':
      return emitPrepare(node, frame);
    case 'execute':
      return emitExecute(node, frame, complete);
    case 'transaction':
      return emitTransaction(node, frame);
    case 'unsupported':
      throw new Error(`${node.feature} should have been reported before emitting`);
  }
}

/** A statement that reads FINAL TABLE can still fail after its change. */
const undoingChanges = (node: Simple, frame: Frame): Frame =>
  node.kind !== 'change' && holdsChange((walk) => walk.statement(node))
    ? inAtomic({ ...frame, shortcut: undefined })
    : frame;

function emitJump(node: Jump, frame: Frame): void {
  const target = frame.flow.labels.get(node.label)?.[node.kind];
  if (!target) throw new Error(`the label ${node.label.name} cannot be reached`);
  clearCondition(frame);
  jump(target, frame);
}

function emitStatement(node: Statement, frame: Frame, isAlone: boolean): void {
  switch (node.kind) {
    case 'block':
      return emitBlock(node, frame, isAlone);
    case 'if':
      return emitIf(node, frame);
    case 'loop':
      return emitLoop(node, frame);
    case 'for':
      return emitFor(node, frame);
    case 'leave':
    case 'iterate':
    case 'goto':
      return emitJump(node, frame);
    case 'landing':
      throw new Error('a landing stands outside a list of statements');
    case 'signal':
    case 'resignal':
      return emitSignal(node, frame);
    default: {
      const { fails, warns } = statementHazards(node);
      const step = {
        span: node.span,
        fails,
        // RETURN clears the diagnostics, its own warning included.
        warns: warns && node.kind !== 'return',
        completion: completionOf(node, frame),
        isLast: frame.routine.effects.lastStatements.has(node),
        keepsCondition: node.kind === 'get-diagnostics' || node.kind === 'return',
      };
      return guarded(step, frame, (own, complete) => emitSimple(node, undoingChanges(node, own), complete));
    }
  }
}

export function emitStatements(statements: readonly Statement[], frame: Frame): void {
  frame.module.probes?.count(statements, frame.code);
  if (statements.some(({ kind }) => kind === 'landing')) {
    emitWithLandings(statements, frame);
    return;
  }
  for (const node of statements) {
    frame.module.probes?.count(node, frame.code);
    emitStatement(node, writingFor(node.span, frame), statements.length === 1);
    if (node.kind === 'block' || node.kind === 'if' || node.kind === 'loop') frame.routine.conditionIsClear = false;
  }
}
