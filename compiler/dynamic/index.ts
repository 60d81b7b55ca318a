// `sqlpl/dynamic`: the compiler as a session sees it. It is loaded at the first dynamic statement.
import type { CompiledStatement, DynamicProgram, Environment } from '../../runtime/dynamic/compiler.js';
import type { StoredDefinition } from '../../runtime/schema/definitions.js';
import { BoundedCache } from './bounded-cache.js';
import { Statement } from './statement.js';
import { Workspace } from './workspace.js';

const MAX_STATEMENTS = 500;

interface Memory {
  readonly workspace: Workspace;
  readonly statements: BoundedCache<Statement>;
}

const memories = new WeakMap<readonly StoredDefinition[], WeakMap<DynamicProgram, Memory>>();

function memoryFor(program: DynamicProgram, definitions: readonly StoredDefinition[]): Memory {
  const byProgram = memories.get(definitions) ?? new WeakMap<DynamicProgram, Memory>();
  const memory = byProgram.get(program) ?? {
    workspace: new Workspace(program, definitions),
    statements: new BoundedCache(MAX_STATEMENTS),
  };
  memories.set(definitions, byProgram.set(program, memory));
  return memory;
}

export function compileStatement(
  text: string,
  environment: Environment,
  definitions: readonly StoredDefinition[],
): CompiledStatement {
  const { program, schema, path, module, settings } = environment;
  const { workspace, statements } = memoryFor(program, definitions);
  const key = JSON.stringify([schema, path, module, settings]) + text;
  return statements.get(key, () => new Statement(text, environment, workspace));
}
