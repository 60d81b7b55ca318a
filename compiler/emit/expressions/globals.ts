import { describeType } from '../../ir/describe-type.js';
import type { Expression, GlobalVariable, Routine } from '../../ir/index.js';
import { qualifiedName } from '../../ir/types.js';
import { somePart } from '../../ir/walk.js';
import { type Frame, functionFrame, inBlock } from '../frame.js';
import { awaited, call, type Js, quote } from '../js.js';
import type { ModuleScope } from '../module-scope.js';
import { prefixed } from '../names.js';
import { SESSION } from '../routine-scope.js';
import { emitOwned } from './ownership.js';
import { closed, computed, type Value } from './value.js';

const keyOf = (variable: GlobalVariable): string => quote(`${qualifiedName(variable)} ${describeType(variable.type)}`);

export const globalWrite = (variable: GlobalVariable, value: Js): string =>
  `${SESSION.text}.variables.set(${keyOf(variable)}, ${value.text});`;

const WAITING = new Set<Expression['kind']>(['invoke', 'global', 'scalar', 'collect', 'exists', 'any-row']);

/** Whether evaluating something may wait for a routine, a variable or the database. */
const mayWait = (value: Expression): boolean =>
  somePart(value, (part) => WAITING.has(part.kind) || (part.kind === 'apply' && part.operation.awaits === true));

function declareReader(name: string, variable: GlobalVariable, value: Expression, module: ModuleScope): void {
  const code = module.helpers.section(variable.span);
  code.line('');
  const body = code.block(`${mayWait(value) ? 'async ' : ''}function ${name}(${SESSION.text})`);
  const frame = functionFrame(standIn(variable), module, body);
  const unset = inBlock(frame, `if (!${SESSION.text}.variables.has(${keyOf(variable)}))`);
  unset.code.line(globalWrite(variable, closed(emitOwned(value, unset))));
  body.line(`return ${SESSION.text}.variables.get(${keyOf(variable)});`);
}

/** A default is evaluated outside any routine, as if it were a function of its own. */
const standIn = (variable: GlobalVariable): Routine => ({
  ...variable,
  specific: undefined,
  parameters: [],
  returns: { kind: 'scalar', type: variable.type },
  maxResultSets: 0,
  returnsNullOnNullInput: false,
});

/** A session gives a variable its default when it first reads it. */
export function emitGlobalRead(variable: GlobalVariable, { module }: Frame): Value {
  const definition = module.program.globals.find((global) => global.variable === variable);
  if (!definition) throw new Error(`${qualifiedName(variable)} has no definition`);
  const reader = module.once(variable, prefixed('read', variable.spelling), (name) =>
    declareReader(name, variable, definition.value, module),
  );
  const js = call(reader, SESSION);
  return computed(mayWait(definition.value) ? awaited(js) : js, {
    nullable: true,
    effects: true,
    hint: variable.spelling,
  });
}
