// COMMIT and its kin, ATOMIC blocks, and the clauses that give a routine a transaction of its own.

import { takesErrors } from '../../ir/effects/endings.js';
import type { Handler, Transaction } from '../../ir/index.js';
import { someNodeIn } from '../../ir/walk.js';
import { Code } from '../code.js';
import { type Frame, inBlock, writingTo } from '../frame.js';
import { call, constant, type Js, primary } from '../js.js';
import { SESSION } from '../routine-scope.js';
import { type ActiveHandler, type HandlerScope, withFlow } from './flow.js';

const DATABASE = `${SESSION.text}.database`;

const flag = (isSet: boolean): Js[] => (isSet ? [constant(true)] : []);

function methodCall(node: Transaction): Js {
  switch (node.action) {
    case 'commit':
    case 'rollback':
      return call(node.action, ...flag(node.hold));
    case 'savepoint':
      return call('savepoint', constant(node.savepoint), ...flag(node.unique));
    case 'release':
      return call('releaseSavepoint', constant(node.savepoint));
    case 'rollback-to':
      return call('rollbackToSavepoint', ...(node.savepoint === undefined ? [] : [constant(node.savepoint)]));
  }
}

export function emitTransaction(node: Transaction, { code, module, routine }: Frame): void {
  const method = methodCall(node).text;
  const waits = node.action !== 'savepoint' && node.action !== 'release';
  if (routine.effects.session) code.line(`${waits ? 'await ' : ''}${DATABASE}.${method};`);
  else if (routine.effects.defersTransaction)
    code.line(`${module.runtime('deferToCaller')}((database) => database.${method});`);
}

const signals = ({ body }: Handler): boolean =>
  someNodeIn(body, { statement: ({ kind }) => kind === 'signal' || kind === 'resignal' });

/**
 * The handlers of enclosing blocks are written inside the ATOMIC block, so those that leave it must end it first. The
 * block keeps its changes, unless the handler passes an error on.
 */
function endingFirst(scope: HandlerScope | undefined, atomic: Js): HandlerScope | undefined {
  const wrap = ({ handler, activate }: ActiveHandler): ActiveHandler => ({
    handler,
    activate(frame, raised): void {
      if (handler.action !== 'continue') {
        if (takesErrors(handler) && signals(handler)) frame.code.line(`await ${atomic.text}.undo();`);
        frame.code.line(`${atomic.text}.end();`);
      }
      activate(frame, raised);
    },
  });
  return scope && { ...scope, outer: endingFirst(scope.outer, atomic), handlers: scope.handlers.map(wrap) };
}

function beginLevel(hint: string, frame: Frame): Js {
  const level = primary(frame.names.fresh(hint));
  frame.code.line(`const ${level.text} = ${DATABASE}.beginAtomic();`);
  return level;
}

/** The frame for the content of an ATOMIC block, which is undone if an error leaves it. */
export function inAtomic(frame: Frame): Frame {
  const atomic = beginLevel('atomic', frame);
  const inside = inBlock(frame, 'try');
  const failed = frame.code.continueBlock('catch (error)');
  failed.line(`await ${atomic.text}.undo();`);
  failed.line('throw error;');
  frame.code.continueBlock('finally').line(`${atomic.text}.end();`);
  return withFlow(inside, { atomic, handlers: endingFirst(frame.flow.handlers, atomic) });
}

function emitThenCommit(frame: Frame, fill: (frame: Frame) => void): void {
  const { routine, effects } = frame.routine;
  const result = frame.names.fresh('result');
  const header = `const ${result} = ${effects.session ? 'await (async ' : '('}() =>`;
  fill(writingTo(frame, frame.code.block(header, new Code(), '})();')));
  frame.routine.markLine(frame.code, routine.span);
  emitTransaction(
    { kind: 'transaction', action: 'commit', hold: effects.returnsResultSets, span: routine.span },
    frame,
  );
  frame.code.line(`return ${result};`);
}

/** Surrounds a routine's body with what its header asks for. */
export function inOwnTransaction(frame: Frame, fill: (frame: Frame) => void): void {
  const { routine, effects } = frame.routine;
  if (routine.transaction === 'commit-on-return') emitThenCommit(frame, fill);
  else if (!routine.transaction || !effects.session) fill(frame);
  else if (routine.transaction === 'autonomous') {
    const header = `return await ${frame.module.runtime('autonomously')}(${SESSION.text}, async () =>`;
    fill(writingTo(frame, frame.code.block(header, new Code(), '});')));
  } else {
    const level = beginLevel('level', frame);
    fill(inBlock(frame, 'try'));
    frame.code.continueBlock('finally').line(`${level.text}.end();`);
  }
}
