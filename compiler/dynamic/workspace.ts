// The catalog that dynamic statements are checked against. A definition is checked when a statement first uses it.

import { fault } from '../../runtime/conditions/raise.js';
import { type DynamicProgram, type Environment, STATEMENT_FILE } from '../../runtime/dynamic/compiler.js';
import type { StoredDefinition } from '../../runtime/schema/definitions.js';
import type { Catalog } from '../catalog/catalog.js';
import { collectCatalog } from '../catalog/collect.js';
import type { Entry, Place } from '../catalog/entries.js';
import { newEntry } from '../catalog/naming.js';
import { nestedCreations } from '../catalog/nested.js';
import { defaultPath } from '../catalog/registers.js';
import { type Parses, storedScripts, withRegisters } from '../catalog/stored.js';
import { type Context, contextAt, newRun, type Run, unobserved } from '../check/context.js';
import { checkDeclaration, checkDefinition, type Definitions, noDefinitions } from '../check/definitions/index.js';
import { checkPartOf, guarded } from '../check/definitions/lazy.js';
import { reportUnsupported } from '../check/unsupported.js';
import { type Diagnostic, Reporter } from '../diagnostics/reporter.js';
import type { Program, ScriptStep } from '../ir/index.js';
import { keepReachable } from '../ir/reachable.js';
import { type Setup, setUp } from '../options.js';
import { reportUntranslatable } from '../postgres/schema/untranslatable.js';
import type * as Ast from '../syntax/ast/index.js';
import type { SourceFile } from '../syntax/source.js';
import { exportPathOf } from './export-paths.js';

/** The statements come after every definition. */
const FIRST_ORDER = 2 ** 32;

const HAS_CODE = ['procedure', 'function', 'variable', 'trigger'];

const latestParses = new WeakMap<DynamicProgram, Parses>();

/** What has been checked so far, all of it without a fault. */
interface Progress {
  readonly run: Run;
  /** The definitions that have been asked for, and whose code is still to be checked. */
  readonly pending: Set<Entry>;
  readonly definitions: Definitions;
}

function toError({ sqlstate = '58004', sqlcode = -901, message, file, line, column }: Diagnostic): Error {
  const place = file === STATEMENT_FILE ? `line ${line}, column ${column} of the statement` : `${file}:${line}`;
  return fault({ sqlstate, sqlcode }, `${message} (${place})`);
}

/** A program that was never installed still has its own routines, types and variables. */
function withOwn(
  { definitions: own }: DynamicProgram,
  stored: readonly StoredDefinition[],
): readonly StoredDefinition[] {
  const keys = new Set(own.map(({ key }) => key));
  return stored.some(({ key }) => keys.has(key)) ? stored : [...own, ...stored];
}

function raiseFirstError({ diagnostics }: Reporter): void {
  const error = diagnostics.splice(0).find(({ severity }) => severity === 'error');
  if (error) throw toError(error);
}

export class Workspace {
  readonly setup: Setup;
  readonly #scripts: readonly Ast.Script[];
  readonly #catalog: Catalog;
  #progress: Progress;
  #nextOrder = FIRST_ORDER;

  constructor(program: DynamicProgram, stored: readonly StoredDefinition[]) {
    const { dialect, collation, schema, path } = program.options;
    this.setup = { ...setUp({ dialect, collation }), schema, libraries: path };
    const reporter = new Reporter(dialect);
    const parses = latestParses.get(program) ?? new Map();
    latestParses.set(program, parses);
    this.#scripts = storedScripts(withOwn(program, stored), reporter, parses);
    this.#catalog = collectCatalog(this.#scripts, this.setup, reporter);
    this.#progress = this.#start(this.#catalog);
  }

  placeFor(file: SourceFile, { schema = this.setup.schema, path = defaultPath(this.setup) }: Environment): Place {
    return { file, order: this.#nextOrder++, schema, path };
  }

  /** Lets a statement see the tables that it creates and then uses. */
  admit(node: Ast.Statement, place: Place): void {
    const creations = node.kind === 'block' ? nestedCreations(node, true) : [];
    if (node.kind === 'createTable' && node.as?.withData) creations.push(node);
    for (const entry of creations.flatMap((creation) => newEntry(creation, place) ?? []))
      this.#catalog.add({ ...entry, nested: true });
  }

  /** Runs `work` in the context of a statement, and throws its first error as an `SqlError`. */
  check<Result>(place: Place, { module, settings }: Environment, work: (context: Context) => Result): Result {
    const { run } = this.#progress;
    const outer = contextAt(place, run);
    const viewpoint = { ...outer.viewpoint, isRunning: true };
    const context = { ...outer, viewpoint, module, settings: { ...outer.settings, ...settings } };
    const result = guarded({ file: place.file, start: 0, end: 0 }, run.reporter, () =>
      unobserved(run, () => work(context)),
    );
    // The checker reports each fault once, and the next statement that meets this one must fail too.
    if (run.reporter.hasErrors) this.#progress = this.#start(this.#catalog);
    raiseFirstError(run.reporter);
    if (result === undefined) throw new Error('a statement was given up with no error');
    return result;
  }

  /** Checks a new routine, trigger, type or variable in a catalog that has it, since it may name itself. */
  checkCreation(node: Ast.Statement, { file, schema, path }: Place): void {
    const script = withRegisters({ file, statements: [node] }, { currentSchema: schema, currentPath: path });
    const catalog = collectCatalog([...this.#scripts, script], this.setup, new Reporter(this.setup.dialect.name));
    const { run, definitions } = this.#start(catalog);
    for (const entry of catalog.entries.filter(({ place, nested }) => place.file === file && !nested)) {
      checkPartOf(entry, run, (context) => checkDeclaration(entry, context));
      checkPartOf(entry, run, (context) => checkDefinition(entry, definitions, context));
    }
    raiseFirstError(run.reporter);
  }

  /** The step with all that it calls. Use it inside `check`. */
  programFor(step: ScriptStep): Program {
    const { run, pending, definitions } = this.#progress;
    // The set grows as the bodies are checked.
    for (const entry of pending) {
      if (HAS_CODE.includes(entry.namespace))
        checkPartOf(entry, run, (context) => checkDefinition(entry, definitions, context));
    }
    pending.clear();
    const { dialect, schema: defaultSchema } = this.setup;
    const routines = definitions.routines.map((definition) => ({ ...definition, exported: false }));
    const dynamic: Program['dynamic'] = { exportOf: (routine) => exportPathOf(routine, this.#catalog, this.setup) };
    const program = keepReachable({ dialect, defaultSchema, dynamic, ...definitions, routines, script: [step] }, true);
    if (!run.reporter.hasErrors) reportUnsupported(program, run.reporter);
    if (!run.reporter.hasErrors) reportUntranslatable(program, run.reporter);
    return program;
  }

  #start(catalog: Catalog): Progress {
    const pending = new Set<Entry>();
    const reporter = new Reporter(this.setup.dialect.name);
    const run = {
      ...newRun(catalog, this.setup, reporter),
      moment: { order: Number.POSITIVE_INFINITY, used: pending },
    };
    return { run, pending, definitions: noDefinitions() };
  }
}
