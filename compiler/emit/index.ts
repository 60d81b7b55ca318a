import { analyzeEffects } from '../ir/effects/index.js';
import type { Program } from '../ir/index.js';
import { keepReachable } from '../ir/reachable.js';
import type { OutputFile } from '../report.js';
import { emitDeclarations } from './declarations/index.js';
import { databaseOf, indexModule, schemaModule, scriptModule } from './modules.js';
import { printModule } from './print.js';
import { schemaSql } from './schema/install.js';
import { SESSION_MODULE, standaloneModule } from './standalone.js';
import { typesModule } from './types-module.js';

export interface EmitOptions {
  readonly declarations: boolean;
  readonly script: boolean;
  readonly bundle: boolean;
}

export async function emitProgram(program: Program, options: EmitOptions): Promise<OutputFile[]> {
  const { declarations, script, bundle } = options;
  const effects = analyzeEffects(program);
  const database = databaseOf(program);
  if (script) return printModule('script.js', scriptModule(program, database, effects));
  // What only `install` calls is in schema.js alone.
  const called = keepReachable(program, false);
  const files = [
    ...printModule('index.js', (bundle ? standaloneModule : indexModule)(called, effects)),
    ...printModule('schema.js', schemaModule(program, effects)),
    ...printModule('types.js', typesModule(program, effects)),
    ...(database.isUsed ? [{ path: 'schema.sql', text: schemaSql(database, program) }] : []),
    ...(declarations ? await emitDeclarations(program, effects, bundle) : []),
  ];
  if (!bundle) return files;
  if (program.routines.some(({ routine }) => effects.of(routine).session))
    return [...files, ...printModule(SESSION_MODULE, indexModule(called, effects))];
  // With nothing to install, no file of a bundle names a package.
  return files.filter(({ path }) => database.isUsed || !path.startsWith('schema.'));
}
