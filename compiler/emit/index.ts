import { analyzeEffects } from '../ir/effects/index.js';
import type { Program } from '../ir/index.js';
import { emitDeclarations } from './declarations/index.js';
import { indexModule, schemaModule, scriptModule } from './modules.js';
import { type OutputFile, printModule } from './print.js';
import { schemaSql } from './schema/install.js';
import { typesModule } from './types-module.js';

export interface EmitOptions {
  readonly declarations: boolean;
  readonly script: boolean;
}

export async function emitProgram(program: Program, { declarations, script }: EmitOptions): Promise<OutputFile[]> {
  const effects = analyzeEffects(program);
  const { database } = program;
  if (!database) throw new Error('the script of the program has not been arranged');
  if (script) return printModule('script.js', scriptModule(program, database, effects));
  return [
    ...printModule('index.js', indexModule(program, effects)),
    ...printModule('schema.js', schemaModule(program, database, effects)),
    ...printModule('types.js', typesModule(program, effects)),
    ...(database.isUsed ? [{ path: 'schema.sql', text: schemaSql(database, program) }] : []),
    ...(declarations ? await emitDeclarations(program, effects) : []),
  ];
}
