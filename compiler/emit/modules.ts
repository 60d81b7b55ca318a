import { definitionsOf } from '../ir/definitions.js';
import type { ProgramEffects } from '../ir/effects/index.js';
import type { DatabasePart, Program, RoutineDefinition } from '../ir/index.js';
import { keepReachable } from '../ir/reachable.js';
import { lineOf } from '../syntax/source.js';
import { emitEntry } from './boundary/entry.js';
import { Code } from './code.js';
import { exportAs, writeRoutines } from './exports.js';
import { NULL_DECLARATION } from './expressions/value.js';
import { arrayOf, constant, objectOf, primary } from './js.js';
import { ModuleScope } from './module-scope.js';
import { HEADING } from './print.js';
import { exportPaths } from './public-names.js';
import { emitBody } from './routine.js';
import { SESSION } from './routine-scope.js';
import { contentsOf, emitInstallation } from './schema/install.js';
import { outlineOf } from './script-outline.js';

export function assemble(
  program: Program,
  effects: ProgramEffects,
  fill: (module: ModuleScope, code: Code) => void,
): Code {
  const module = new ModuleScope(program, effects);
  const content = new Code();
  fill(module, content);

  const code = new Code();
  code.line(HEADING);
  code.append(module.importLines());
  code.line('');
  code.line(NULL_DECLARATION);
  for (const part of [module.constants, content, module.helpers]) code.append(part);
  if (!module.probes) return code;
  const probed = code.unmapped();
  probed.append(module.probes.declaration());
  return probed;
}

export const indexModule = (program: Program, effects: ProgramEffects): Code =>
  assemble(program, effects, (module, code) => writeRoutines(program.routines, exportPaths(program), module, code));

export function databaseOf({ database }: Program): DatabasePart {
  if (!database) throw new Error('the script of the program has not been arranged');
  return database;
}

/** `install` and `snapshot`, with `routines`: those that the sources' data changes call or fire, unless they are imported. */
export function writeSchema(routines: readonly RoutineDefinition[], module: ModuleScope, code: Code): void {
  const [{ script }, part] = [module.program, databaseOf(module.program)];
  const [install, snapshot] = ['install', 'snapshot'].map((name) => module.names.fresh(name));
  for (const definition of definitionsOf({ routines, script })) {
    code.line('');
    emitBody(definition, module, code);
  }
  code.line('');
  const installing = module.call('installProgram', SESSION, emitInstallation(part, script, module, code));
  code.line('');
  code.line(`export const ${install} = (session) => ${installing.text};`);
  code.line('');
  code.line(
    `export const ${snapshot} = (session) => ${module.call('takeSnapshot', SESSION, constant(contentsOf(part))).text};`,
  );
}

/** schema.js. It has its own copy of the routines that it needs. */
export function schemaModule(program: Program, effects: ProgramEffects): Code {
  const privately = program.routines.map((definition) => ({ ...definition, exported: false }));
  const { routines } = keepReachable({ ...program, routines: privately }, true);
  return assemble(program, effects, (module, code) => writeSchema(routines, module, code));
}

/** script.js, for `sqlpl run`: the statements outside routines, in order. */
export const scriptModule = (program: Program, part: DatabasePart, effects: ProgramEffects): Code =>
  assemble(program, effects, (module, code) => {
    const steps = module.names.fresh('steps');
    for (const definition of program.routines) emitBody(definition, module, code);
    const entries = program.script.map(({ definition, span, isDdl, registers = null }) => {
      const name = module.names.fresh('step');
      emitEntry(definition, name, false, module, code);
      emitBody(definition, module, code);
      const run = effects.of(definition.routine).session ? name : `async () => ${name}()`;
      return objectOf([
        ['file', constant(span.file.path)],
        ['line', constant(lineOf(span))],
        ['outline', constant(outlineOf(definition.routine, effects.of(definition.routine)))],
        ['isDdl', constant(isDdl === true)],
        ['registers', constant(registers)],
        ['run', primary(run)],
      ]);
    });
    code.line(`const ${steps} = ${arrayOf(entries).text};`);
    code.line(exportAs(steps, 'steps'));
    const preparing = module.call('installProgram', SESSION, emitInstallation(part, [], module, code));
    const prepare = module.names.fresh('prepare');
    code.line(`const ${prepare} = (session) => ${preparing.text};`);
    code.line(exportAs(prepare, 'prepare'));
  });
