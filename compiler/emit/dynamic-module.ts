// The code of one dynamic statement, with the routines that it calls. It is a function's body and no module, so that
// it can be run without a file and is freed with its cache entry.

import { analyzeEffects, type ProgramEffects } from '../ir/effects/index.js';
import type { Parameter, Program, Routine, RuntimeName, ScriptStep } from '../ir/index.js';
import { acceptorOf } from './boundary/arguments.js';
import { descriptorOf } from './boundary/descriptors.js';
import { published } from './boundary/results.js';
import { statementCaller } from './boundary/slots.js';
import { Code } from './code.js';
import { bodyName } from './expressions/calls.js';
import { NULL_DECLARATION } from './expressions/value.js';
import { arrayOf, constant, type Js, objectOf, primary } from './js.js';
import { ModuleScope } from './module-scope.js';
import { emitBody } from './routine.js';
import { programName } from './statements/dynamic.js';

export interface DynamicModule {
  /** The function's parameters are the `DynamicProgram`, and then what it uses of the runtime. */
  readonly program: string;
  readonly imports: readonly RuntimeName[];
  /** It returns `{ run, caller, converters, outputTypes }`. */
  readonly body: string;
}

const VALUE = primary('value');

/** A statement always takes the session, and always tells how many rows it changed. */
function effectsFor(program: Program, statement: Routine): ProgramEffects {
  const effects = analyzeEffects(program);
  const own = effects.of(statement);
  const diagnosticsItems = new Set([...own.diagnosticsItems, 'row-count' as const]);
  const widened = { ...own, session: true, tracksDepth: false, diagnosticsItems, returnsRowCount: true } as const;
  return { ...effects, of: (routine) => (routine === statement ? widened : effects.of(routine)) };
}

/** A function from the public form of an input to its held form, or the other way for an output. */
function converterOf({ name, mode, type }: Parameter, module: ModuleScope): Js {
  const converted =
    mode === 'out'
      ? published(VALUE, type, module)
      : module.call('argument', constant(name), VALUE, ...acceptorOf(type, module));
  return primary(`(value) => ${converted.text}`);
}

/** With `isPublic`, there is a converter for each of the step's parameters but the nameless cursor of a query. */
export function dynamicModule(program: Program, { definition }: ScriptStep, isPublic: boolean): DynamicModule {
  const { routine } = definition;
  const module = new ModuleScope(program, effectsFor(program, routine));
  const content = new Code();
  for (const each of [...program.routines, definition]) emitBody(each, module, content);
  const converters = isPublic
    ? routine.parameters.filter(({ name }) => name !== '').map((parameter) => converterOf(parameter, module))
    : [];
  const outputs = isPublic ? routine.parameters.filter(({ mode }) => mode === 'out') : [];
  const exports = objectOf([
    ['run', primary(bodyName(routine, module))],
    ['caller', statementCaller(routine, module)],
    ['converters', arrayOf(converters)],
    ['outputTypes', arrayOf(outputs.map(({ type }) => descriptorOf(type, module)))],
  ]);

  const lines = [module.constants, content, module.helpers].flatMap((part) => part.collect().map(({ text }) => text));
  const body = ["'use strict';", NULL_DECLARATION, ...lines, `return ${exports.text};`].join('\n');
  return { program: programName(module), imports: module.imports, body };
}
