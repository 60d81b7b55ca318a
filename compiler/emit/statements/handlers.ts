import { handlesErrors, takesErrors } from '../../ir/effects/endings.js';
import { ANY_ERROR } from '../../ir/effects/handling.js';
import { canFail, statementHazards } from '../../ir/effects/hazards.js';
import type { Block, Handler, Statement } from '../../ir/index.js';
import { someNodeIn, walkStatements } from '../../ir/walk.js';
import { Code } from '../code.js';
import { type Frame, writingTo } from '../frame.js';
import { awaited, call, type Js, NULL, primary } from '../js.js';
import { setCondition } from './diagnostics.js';
import { isHandled } from './dispatch.js';
import {
  type ActiveHandler,
  type Closure,
  callClosure,
  type Destination,
  type HandlerScope,
  jump,
  withFlow,
} from './flow.js';
import { emitStatements } from './index.js';

// A closure makes the variables that it touches slower everywhere, so a short handler is repeated instead.
const MOST_REPEATED_NODES = 24;

function isShort({ body }: Handler): boolean {
  let size = 0;
  const count = (weight: number) => (): void => {
    size += weight;
  };
  walkStatements(body, { statement: count(3), expression: count(1), relation: count(MOST_REPEATED_NODES) });
  return size <= MOST_REPEATED_NODES;
}

function statementCanFail(statement: Statement): boolean {
  if (statement.kind !== 'block') return statementHazards(statement).fails;
  const failsAtStart = statement.declarations.some(({ value }) => canFail(value));
  return failsAtStart || [statement, ...statement.handlers].some(({ body }) => body.some(statementCanFail));
}

const hasAtomicBlock = (statements: readonly Statement[]): boolean =>
  someNodeIn(statements, { statement: (node) => node.kind === 'block' && node.atomic });

const handlersIn = (scope: HandlerScope | undefined): Handler[] =>
  scope ? [...scope.handlers.map(({ handler }) => handler), ...handlersIn(scope.outer)] : [];

/** Whether one `try` around the body behaves as a `try` around each statement would. */
export function canCatchWholeBody({ handlers, body }: Block, frame: Frame): boolean {
  const resumesErrors = ({ action, conditions }: Handler): boolean =>
    action === 'continue' && conditions.some(handlesErrors);
  // The handler of a warning runs inside the `try`, which must not cover it. That holds for those of outer blocks too.
  const failsInside = ({ conditions, body: own }: Handler): boolean =>
    !conditions.every(handlesErrors) && own.some(statementCanFail);
  if (handlers.some(resumesErrors) || [...handlers, ...handlersIn(frame.flow.handlers)].some(failsInside)) return false;
  // In a loop, a statement's own `try` lets it reach the handler without a throw.
  if (frame.flow.inLoop) return false;
  // An ATOMIC block keeps its changes if an enclosing block handles the error, so no throw may cross it.
  return handlers.some(takesErrors) && !isHandled(ANY_ERROR, frame) && !hasAtomicBlock(body);
}

function emitHandlerBody(handler: Handler, raised: Js, frame: Frame): void {
  const own = withFlow(writingTo(frame, frame.code.section(handler.span)), { stacked: raised });
  const { routine } = frame;
  if (routine.readsCondition) setCondition(raised, own);
  emitStatements(handler.body, own);
  if (routine.readsCondition ? !routine.conditionIsClear : routine.effects.returnsWarning) setCondition(NULL, own);
}

/** Declares the closure at `home` on first use. */
function closureCaller(handler: Handler, home: Frame): ActiveHandler['activate'] {
  const closure: Closure = { exits: [] };
  const isAsync = home.routine.effects.session;
  let name: string | undefined;
  return (frame, raised) => {
    if (name === undefined) {
      name = home.names.fresh(`${handler.action} handler`);
      const parameter = home.names.fresh('raised');
      const body = home.code.block(`const ${name} = ${isAsync ? 'async ' : ''}(${parameter}) =>`, new Code(), '};');
      emitHandlerBody(handler, primary(parameter), withFlow(writingTo(home, body), { closure }));
    }
    callClosure(isAsync ? awaited(call(name, raised)) : call(name, raised), closure, frame);
  };
}

/** `outside` is the block's frame without its own handlers: a handler covers neither itself nor its siblings. */
export function prepareHandler(handler: Handler, outside: Frame, blockEnd: Destination | undefined): ActiveHandler {
  const home = writingTo(outside, outside.code.section());
  const inline: ActiveHandler['activate'] = (frame, raised) =>
    emitHandlerBody(handler, raised, withFlow(writingTo(outside, frame.code), { closure: frame.flow.closure }));
  // Without `blockEnd`, the handler stands once, in the `catch` at the end of its block.
  const run = !blockEnd || isShort(handler) ? inline : closureCaller(handler, home);
  return {
    handler,
    activate(frame, raised): void {
      const { atomic } = outside.flow;
      if (handler.action === 'undo' && atomic) frame.code.line(`await ${atomic.text}.undo();`);
      run(frame, raised);
      if (blockEnd && handler.action !== 'continue') jump(blockEnd, frame);
    },
  };
}
