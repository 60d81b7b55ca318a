// One module for each source file. Each routine stands in the module of its own file, and the others import it.
import { analyzeEffects, type ProgramEffects } from '../ir/effects/index.js';
import type { Program, Routine, RoutineDefinition } from '../ir/index.js';
import { qualifiedName } from '../ir/types.js';
import { slotOf } from './boundary/slots.js';
import type { Code } from './code.js';
import { emitFileDeclarations } from './declarations/index.js';
import { type ExportPaths, exportAs, writeRoutines } from './exports.js';
import { bodyName } from './expressions/calls.js';
import { quote } from './js.js';
import type { ModuleScope } from './module-scope.js';
import { assemble, writeSchema } from './modules.js';
import { Names } from './names.js';
import { printCode } from './print.js';
import { exportPaths, typeKeys } from './public-names.js';
import { type TypeKeys, writeDescriptors } from './types-module.js';

export type GeneratedModule = ReturnType<typeof printCode>;

/** What one source creates. */
export interface FilePart {
  readonly routines: readonly RoutineDefinition[];
  readonly paths: ExportPaths;
  readonly types: TypeKeys;
}

const homeOf = ({ span }: Routine): string => span.file.path;

export class FileModules {
  readonly #program: Program;
  readonly #effects: ProgramEffects;
  readonly #paths: ExportPaths;
  readonly #types: TypeKeys;
  readonly #typeHomes: ReadonlyMap<string, string>;
  readonly #specifierOf: (path: string) => string;
  /** The start of the names under which modules share a routine. No public name has a letter after a first `_`. */
  readonly #stems: ReadonlyMap<Routine, string>;

  /** `typeHomes` gives the source of each type by its qualified name. */
  constructor(program: Program, typeHomes: ReadonlyMap<string, string>, specifierOf: (path: string) => string) {
    this.#program = program;
    this.#effects = analyzeEffects(program);
    this.#paths = exportPaths(program);
    this.#types = typeKeys(program);
    this.#typeHomes = typeHomes;
    this.#specifierOf = specifierOf;
    const names = new Names();
    this.#stems = new Map(program.routines.map(({ routine }) => [routine, `_${names.fresh(routine.spelling)}`]));
  }

  file(path: string): GeneratedModule {
    const { routines, paths, types } = this.#partOf(path);
    return this.#link(path, (module, code) => {
      writeRoutines(routines, paths, module, code);
      if (types.length === 0) return;
      const name = module.names.fresh('types');
      writeDescriptors(`const ${name}`, types, module, code);
      code.line(exportAs(name, 'types'));
    });
  }

  schema(): GeneratedModule {
    return this.#link(undefined, (module, code) => writeSchema([], module, code));
  }

  /** Empty for a file that exports nothing. */
  async declarations(path: string): Promise<string> {
    const part = this.#partOf(path);
    return part.paths.size + part.types.length === 0 ? '' : emitFileDeclarations(this.#program, this.#effects, part);
  }

  #partOf(path: string): FilePart {
    const routines = this.#program.routines.filter(({ routine }) => homeOf(routine) === path);
    const paths = new Map([...this.#paths].filter(([routine]) => homeOf(routine) === path));
    const types = this.#types.filter(
      ([type]) => 'name' in type && type.name && this.#typeHomes.get(qualifiedName(type.name)) === path,
    );
    const isNameTaken = [...paths.values()].some(([name]) => name === 'types');
    return { routines, paths, types: isNameTaken ? [] : types };
  }

  #link(path: string | undefined, fill: (module: ModuleScope, code: Code) => void): GeneratedModule {
    const linked = assemble(this.#program, this.#effects, (module, code) => {
      fill(module, code);
      code.line('');
      for (const [routine, stem] of this.#stems) {
        for (const [part, local] of sharedParts(routine, module)) {
          if (homeOf(routine) === path) code.line(exportAs(local, `${stem}_${part}`));
          else code.line(`import { ${stem}_${part} as ${local} } from ${quote(this.#specifierOf(homeOf(routine)))};`);
        }
      }
    });
    return printCode(linked, { source: path });
  }
}

/** What a module declares or uses of a routine that must exist only once, each with its local name. */
function sharedParts(routine: Routine, module: ModuleScope): [part: string, local: string][] {
  const named = module.namesOf(routine);
  if (named.length === 0) return [];
  const parts = { body: bodyName(routine, module), slot: slotOf(routine, module).text };
  return Object.entries(parts).filter(([, local]) => named.includes(local));
}
