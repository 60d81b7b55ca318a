import type { ProgramEffects } from '../ir/effects/index.js';
import type { Program } from '../ir/index.js';
import { descriptorOf } from './boundary/descriptors.js';
import { Code } from './code.js';
import { ModuleScope } from './module-scope.js';
import { HEADING } from './print.js';
import { typeKeys } from './public-names.js';

export type TypeKeys = ReturnType<typeof typeKeys>;

export function writeDescriptors(declaration: string, keys: TypeKeys, module: ModuleScope, code: Code): void {
  code.line('');
  code.object(
    declaration,
    keys.map(([type, key]) => [key, descriptorOf(type, module)]),
  );
}

/** types.js: a descriptor for each user-defined type. It is only data, and imports nothing. */
export function typesModule(program: Program, effects: ProgramEffects): Code {
  const module = new ModuleScope(program, effects);
  const code = new Code();
  code.line(HEADING);
  code.append(module.constants);
  writeDescriptors('export const types', typeKeys(program), module, code);
  return code;
}
