import type { Routine, RoutineDefinition, Statement } from '../ir/index.js';
import { declareSlot, slotOf } from './boundary/slots.js';
import { Code } from './code.js';
import { bodyName } from './expressions/calls.js';
import { anyNull } from './expressions/value.js';
import { type Frame, functionFrame } from './frame.js';
import { constant, primary } from './js.js';
import type { ModuleScope } from './module-scope.js';
import { DEPTH, routineInfo, SESSION } from './routine-scope.js';
import { withFlow } from './statements/flow.js';
import { emitStatements } from './statements/index.js';
import { emitEnd } from './statements/returns.js';
import { mayJump } from './statements/shortcuts.js';
import { inOwnTransaction } from './statements/transactions.js';

/** Only the plain cases: where it is wrong, some unreachable code is written. */
function alwaysReturns(statements: readonly Statement[]): boolean {
  const last = statements.at(-1);
  if (last?.kind === 'block') return !last.label && last.handlers.length === 0 && alwaysReturns(last.body);
  return last?.kind === 'return';
}

function emitPrologue({ routine }: RoutineDefinition, inputs: readonly string[], frame: Frame): void {
  const { module, routine: scope } = frame;
  if (routine.returnsNullOnNullInput && routine.returns.kind !== 'procedure' && inputs.length > 0) {
    scope.prologue.line(`if (${anyNull(inputs).text}) return ${routine.returns.kind === 'table' ? '[]' : 'null'};`);
  }
  if (scope.effects.tracksDepth) {
    scope.prologue.line(`${module.call('checkDepth', DEPTH, constant(module.program.dialect.maxRecursion)).text};`);
  }
  for (const parameter of routine.parameters) {
    if (parameter.mode === 'out' && !routine.external) scope.prologue.line(`let ${scope.nameOf(parameter)} = null;`);
  }
}

function emitExternal(routine: Routine, inputs: readonly string[], { code, module, routine: scope }: Frame): void {
  declareSlot(routine, module);
  scope.markLine(code, routine.span);
  code.line(`return await ${SESSION.text}.externals.call(${slotOf(routine, module).text}, [${inputs.join(', ')}]);`);
}

/** `frame` is new, and its code stands nowhere yet. */
export function writeFunction(name: string, definition: RoutineDefinition, frame: Frame, code: Code): void {
  const { routine } = definition;
  const { module, routine: scope } = frame;
  const { session, tracksDepth } = scope.effects;
  const inputs = routine.parameters.filter(({ mode }) => mode !== 'out').map((parameter) => scope.nameOf(parameter));
  emitPrologue(definition, inputs, frame);
  inOwnTransaction(frame, (own) => {
    if (routine.external) return emitExternal(routine, inputs, own);
    emitStatements(definition.body, own);
    if (!alwaysReturns(definition.body)) emitEnd(own);
  });

  const parameters = [...(session ? [SESSION.text] : []), ...(tracksDepth ? [DEPTH.text] : []), ...inputs];
  const body = code.section(routine.span).block(`${session ? 'async ' : ''}function ${name}(${parameters.join(', ')})`);
  body.append(scope.prologue);
  const line = scope.settleLines();
  if (!line) {
    body.append(frame.code);
    return;
  }
  body.block('try', frame.code);
  body
    .continueBlock('catch (error)')
    .line(`throw ${module.call('located', primary('error'), routineInfo(routine, module), line).text};`);
}

/** Writes the function that holds a routine's body. `outer` is the frame of the block that declares a local one. */
export function emitBody(definition: RoutineDefinition, module: ModuleScope, code: Code, outer?: Frame): void {
  const { routine, isRepeated = false, body } = definition;
  const name = bodyName(routine, module);
  const frame = functionFrame(routine, module, new Code(), outer);
  const inLoop = isRepeated && !frame.routine.effects.session && mayJump(body);
  writeFunction(name, definition, withFlow(frame, { inLoop }), code);
}
