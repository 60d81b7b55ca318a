// One module for each source file. Each routine stands in the module of its own file, and the others import its body.
import { analyzeEffects, type ProgramEffects } from '../ir/effects/index.js';
import type { Program, Routine } from '../ir/index.js';
import type { Code } from './code.js';
import { emitFileDeclarations } from './declarations/index.js';
import { type ExportPaths, exportAs, writeRoutines } from './exports.js';
import { bodyName } from './expressions/calls.js';
import { quote } from './js.js';
import type { ModuleScope } from './module-scope.js';
import { assemble, writeSchema } from './modules.js';
import { Names, prefixed } from './names.js';
import { printCode } from './print.js';
import { exportPaths } from './public-names.js';

export type GeneratedModule = ReturnType<typeof printCode>;

const homeOf = ({ span }: Routine): string => span.file.path;

export class FileModules {
  readonly #program: Program;
  readonly #effects: ProgramEffects;
  readonly #paths: ExportPaths;
  readonly #specifierOf: (path: string) => string;
  /** What each body is exported as. No public name starts with an underscore and a letter. */
  readonly #bodies: ReadonlyMap<Routine, string>;

  constructor(program: Program, specifierOf: (path: string) => string) {
    this.#program = program;
    this.#effects = analyzeEffects(program);
    this.#paths = exportPaths(program);
    this.#specifierOf = specifierOf;
    const names = new Names();
    this.#bodies = new Map(
      program.routines.map(({ routine }) => [routine, `_${names.fresh(prefixed('run', routine.spelling))}`]),
    );
  }

  file(path: string): GeneratedModule {
    const own = this.#program.routines.filter(({ routine }) => homeOf(routine) === path);
    // With no source in its map, a coverage tool would count the lines of JavaScript.
    if (own.length === 0)
      return { text: 'export {};\n', map: JSON.stringify({ version: 3, sources: [], mappings: '' }) };
    return this.#link(path, (module, code) => writeRoutines(own, this.#pathsIn(path), module, code));
  }

  schema(): GeneratedModule {
    return this.#link(undefined, (module, code) => writeSchema([], module, code));
  }

  /** Empty for a file that exports nothing. */
  async declarations(path: string): Promise<string> {
    const paths = this.#pathsIn(path);
    return paths.size === 0 ? '' : emitFileDeclarations(this.#program, this.#effects, paths);
  }

  #pathsIn(path: string): ExportPaths {
    return new Map([...this.#paths].filter(([routine]) => homeOf(routine) === path));
  }

  #link(path: string | undefined, fill: (module: ModuleScope, code: Code) => void): GeneratedModule {
    const linked = assemble(this.#program, this.#effects, (module, code) => {
      fill(module, code);
      code.line('');
      for (const [routine, name] of this.#bodies) {
        if (!module.hasNamed(routine)) continue;
        const [local, home] = [bodyName(routine, module), homeOf(routine)];
        if (home === path) code.line(exportAs(local, name));
        else code.line(`import { ${name} as ${local} } from ${quote(this.#specifierOf(home))};`);
      }
    });
    return printCode(linked);
  }
}
