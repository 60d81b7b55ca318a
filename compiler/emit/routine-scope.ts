import type { RoutineEffects } from '../ir/effects/index.js';
import type { Column, CursorDeclaration, Routine, Variable } from '../ir/index.js';
import { qualifiedName } from '../ir/types.js';
import { lineOf, type Span } from '../syntax/source.js';
import { Code } from './code.js';
import { constant, type Js, primary } from './js.js';
import type { ModuleScope } from './module-scope.js';
import { Names } from './names.js';

/** Every function that needs them calls these parameters the same. */
export const SESSION: Js = primary('session');
export const DEPTH: Js = primary('depth');

/** The constant that tells the runtime which routine an error comes from. */
export function routineInfo(routine: Routine, module: ModuleScope): Js {
  const { span } = routine;
  const info = {
    routine: qualifiedName(routine),
    file: span.file.path,
    line: lineOf(span),
    dialect: module.program.dialect.name,
  };
  return module.constant(info, `${routine.spelling} info`);
}

export interface DeclaredCursor extends CursorDeclaration {
  /** The routine whose result set it can be, also when a local procedure opens it. */
  readonly owner: RoutineScope;
}

/** The state of the JavaScript function that is being written. A local procedure shares its parent's names. */
export class RoutineScope {
  readonly routine: Routine;
  readonly effects: RoutineEffects;
  readonly names: Names;
  readonly labels = new Names();
  /** Where the function's own bookkeeping is declared. */
  readonly prologue = new Code();
  readonly cursors: Map<Variable, DeclaredCursor>;
  /** The outputs of calls, whose arrays nobody else holds. */
  readonly ownedColumns = new Set<Column>();
  /** The code just before each loop, by the loop's span. */
  readonly loopStarts = new Map<Span, Code>();
  /** True while the latest condition is certain to be "success", so that it needs no clearing. */
  conditionIsClear = true;
  readonly #variables: Map<Variable, string>;
  readonly #variableNames = new Set<string>();
  readonly #locals = new Map<unknown, string>();
  readonly #lineMarks: { readonly code: Code; readonly line: number }[] = [];

  constructor(routine: Routine, module: ModuleScope, parent?: RoutineScope) {
    this.routine = routine;
    this.effects = module.effects.of(routine);
    this.names = parent?.names ?? new Names(module.names);
    this.cursors = parent?.cursors ?? new Map();
    this.#variables = parent ? parent.#variables : new Map();
  }

  /** Whether any statement looks at the condition of the one before it. */
  get readsCondition(): boolean {
    const items = this.effects.diagnosticsItems;
    return (['sqlstate', 'sqlcode', 'message', 'tokens', 'named'] as const).some((item) => items.has(item));
  }

  nameOf(variable: Variable): string {
    const name = this.#variables.get(variable) ?? this.names.fresh(variable.spelling);
    this.#variables.set(variable, name);
    this.#variableNames.add(name);
    return name;
  }

  /** Whether an identifier is that of an SQL variable, whose value an assignment can change. */
  isVariable(name: string): boolean {
    return this.#variableNames.has(name);
  }

  /** A variable of the whole function, declared on first use. There is one for each `subject`. */
  local(hint: string, initial = 'null', subject: unknown = hint): string {
    const known = this.#locals.get(subject);
    if (known !== undefined) return known;
    const name = this.names.fresh(hint);
    this.#locals.set(subject, name);
    this.prologue.line(`let ${name} = ${initial};`);
    return name;
  }

  /** Notes that the code which follows can fail, and belongs to `span`. */
  markLine(code: Code, span: Span): void {
    this.#lineMarks.push({ code: code.reserve(), line: lineOf(span) });
  }

  /** The line that failed, or undefined if nothing can. It takes a variable only if there are several to choose from. */
  settleLines(): Js | undefined {
    const [first] = this.#lineMarks;
    if (!first) return undefined;
    if (this.#lineMarks.every(({ line }) => line === first.line)) return constant(first.line);
    const name = this.local('line', String(first.line));
    for (const { code, line } of this.#lineMarks) code.line(`${name} = ${line};`);
    return primary(name);
  }
}
