import { analyzeEffects } from '../ir/effects/index.js';
import type { Program } from '../ir/index.js';
import { emitDeclarations } from './declarations/index.js';
import { indexModule, schemaModule, scriptModule } from './modules.js';
import { type OutputFile, printModule } from './print.js';

export interface EmitOptions {
  readonly declarations: boolean;
  readonly script: boolean;
}

export async function emitProgram(program: Program, { declarations, script }: EmitOptions): Promise<OutputFile[]> {
  const effects = analyzeEffects(program);
  const schema = printModule('schema.js', schemaModule(program, effects));
  if (script) return [...schema, ...printModule('script.js', scriptModule(program, effects))];
  return [
    ...printModule('index.js', indexModule(program, effects)),
    ...schema,
    ...(declarations ? await emitDeclarations(program, effects) : []),
  ];
}
