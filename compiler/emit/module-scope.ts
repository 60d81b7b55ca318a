import * as runtime from '../../runtime/index.js';
import type { ProgramEffects } from '../ir/effects/index.js';
import type { Constant, Program, RuntimeName } from '../ir/index.js';
import { Code } from './code.js';
import type { JournalEntry } from './journal.js';
import { call, constant, type Js, primary, quote } from './js.js';
import { Names } from './names.js';
import { Probes } from './probes.js';

/** Parameters and locals that generated code always spells the same way. */
const FIXED_NAMES = ['SQL', 'sqlpl', 'session', 'depth', 'error'];
/** The locals of helper functions, which must not hide anything at the top level. */
const HELPER_LOCALS = ['value', 'item', 'items', 'elements', 'i'];

/** The top level of one generated module: its imports, and the constants and helpers that its routines share. */
export class ModuleScope {
  readonly program: Program;
  readonly effects: ProgramEffects;
  readonly names = new Names(undefined, [...Object.keys(runtime), ...FIXED_NAMES]);
  readonly constants = new Code();
  readonly helpers = new Code();
  /** Set in a build for coverage. */
  readonly probes: Probes | undefined;
  /** Set when the code is written only to be explained. */
  readonly journal: JournalEntry[] | undefined;
  readonly #imports = new Set<RuntimeName>();
  readonly #declared = new Map<unknown, Map<string, string>>();

  constructor(program: Program, effects: ProgramEffects, journal?: JournalEntry[]) {
    this.journal = journal;
    this.program = program;
    this.effects = effects;
    this.probes = program.coverage ? new Probes(this.names.fresh('probes')) : undefined;
    const helperNames = new Names(this.names);
    for (const name of HELPER_LOCALS) helperNames.fresh(name);
  }

  /** Imports a name from the runtime. */
  runtime(name: RuntimeName): string {
    this.#imports.add(name);
    return name;
  }

  call(name: RuntimeName, ...operands: readonly Js[]): Js {
    return call(this.runtime(name), ...operands);
  }

  /** The top-level name of something that exists once for each `subject` and `hint`. `declare` runs on first use. */
  once(subject: unknown, hint: string, declare?: (name: string) => void): string {
    const names = this.#declared.get(subject) ?? new Map<string, string>();
    this.#declared.set(subject, names);
    const known = names.get(hint);
    if (known !== undefined) return known;
    const name = this.names.fresh(hint);
    names.set(hint, name);
    declare?.(name);
    return name;
  }

  /** The names that `once` has given for `subject` so far. */
  namesOf(subject: unknown): string[] {
    return [...(this.#declared.get(subject)?.values() ?? [])];
  }

  /** A primitive as it is written, and an object as a top-level constant, so that no loop allocates it. */
  constant(value: Constant, hint = hintFor(value)): Js {
    const js = constant(value);
    if (value === null || typeof value !== 'object') return js;
    return primary(this.once(js.text, hint, (name) => this.constants.line(`const ${name} = ${js.text};`)));
  }

  get imports(): RuntimeName[] {
    return [...this.#imports].sort();
  }

  /** V8 reads and checks an imported binding at every call, and a constant only once. Bundlers see through both. */
  importLines(): Code {
    const code = new Code();
    code.line(`import * as sqlpl from ${quote('sqlpl/runtime')};`);
    code.line('');
    for (const name of this.imports) code.line(`const ${name} = sqlpl.${name};`);
    return code;
  }
}

function hintFor(value: Constant): string {
  const isType = value !== null && typeof value === 'object' && 'kind' in value && typeof value.kind === 'string';
  return isType ? `${value.kind}Type` : 'settings';
}
