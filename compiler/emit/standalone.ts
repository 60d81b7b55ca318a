// The index.js of a build that will be bundled with its own copy of the runtime. A session belongs to the runtime of
// the package, so the routines that take one stay in an ordinary module, which is loaded when one of them is called.
import type { ProgramEffects } from '../ir/effects/index.js';
import type { Program } from '../ir/index.js';
import type { Code } from './code.js';
import { type Entry, exportAs, writeRoutine, writeRoutines } from './exports.js';
import { quote } from './js.js';
import type { ModuleScope } from './module-scope.js';
import { assemble } from './modules.js';
import { exportPaths } from './public-names.js';

export const SESSION_MODULE = 'session.js';

function writeForwarder({ path, local, isExported }: Entry, module: ModuleScope, code: Code): void {
  // All calls wait for one promise, which keeps them in order.
  const loading = module.once(SESSION_MODULE, 'loading', (name) => module.constants.line(`let ${name};`));
  code.line('');
  const body = code.block(`${isExported ? 'export ' : ''}async function ${local}(...items)`);
  body.line(`${loading} ??= import(${quote(`./${SESSION_MODULE}`)});`);
  body.line(`return (await ${loading}).${path.join('.')}(...items);`);
}

export const standaloneModule = (program: Program, effects: ProgramEffects): Code =>
  assemble(program, effects, (module, code) => {
    writeRoutines(program.routines, exportPaths(program), module, code, (definition, entry) => {
      if (!effects.of(definition.routine).session) writeRoutine(definition, entry, module, code);
      else if (entry) writeForwarder(entry, module, code);
    });
    code.line('');
    code.line(exportAs(module.runtime('SqlError'), 'SqlError'));
  });
