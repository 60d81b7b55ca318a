// The routines that a name can mean, and how the arguments of a call line up with their parameters.
import { written } from '../../catalog/naming.js';
import * as problems from '../../diagnostics/catalogue/routines.js';
import { fail } from '../../diagnostics/reporter.js';
import { didYouMean } from '../../diagnostics/suggest.js';
import { describeType } from '../../ir/describe-type.js';
import type { Routine } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Context } from '../context.js';
import { routineOf } from '../definitions/routine.js';
import { findDeclared, isDoubtful } from '../scope.js';
import { search } from './search.js';

export type RoutineKind = 'procedure' | 'function';

export interface Candidates {
  /** The nearest first. */
  readonly routines: readonly Routine[];
  /** A routine of this name has a faulty header, so nothing can be said about a call. */
  readonly doubtful: boolean;
}

/** An argument as far as its place goes. */
export type Labelled = Pick<Ast.Argument, 'name' | 'span'>;

/** A routine, and the argument for each of its parameters. One that takes its default has none. */
export interface Match<Argument> {
  readonly routine: Routine;
  readonly slots: readonly (Argument | undefined)[];
}

const kindOf = ({ returns }: Routine): RoutineKind => (returns.kind === 'procedure' ? 'procedure' : 'function');

export function findCandidates(kind: RoutineKind, name: Ast.QualifiedName, context: Context): Candidates {
  const local = findDeclared(context.scope, name.parts, ({ routines }) => routines) ?? [];
  const declared = search(kind, name, context).map((entry) => routineOf(entry, context.run, name.span));
  const routines = [...local.filter((routine) => kindOf(routine) === kind), ...declared.filter((each) => !!each)];
  const mayBeLocal = routines.length === 0 && isDoubtful(context.scope, written(name));
  return { routines, doubtful: mayBeLocal || declared.includes(undefined) };
}

function lineUp<Argument extends Labelled>(routine: Routine, given: readonly Argument[]): Match<Argument>[] {
  const { parameters } = routine;
  if (given.length > parameters.length) return [];
  const slots: (Argument | undefined)[] = parameters.map(() => undefined);
  for (const [index, argument] of given.entries()) {
    const position = argument.name ? parameters.findIndex(({ name }) => name === argument.name?.name) : index;
    if (position < 0 || slots[position]) return [];
    slots[position] = argument;
  }
  return parameters.every(({ hasDefault }, position) => hasDefault || slots[position]) ? [{ routine, slots }] : [];
}

/** The routines whose parameters the arguments fill, whatever their types. */
export function matchArguments<Argument extends Labelled>(
  routines: readonly Routine[],
  given: readonly Argument[],
): Match<Argument>[] {
  const named = new Set<string>();
  for (const { name, span } of given) {
    if (!name && named.size > 0) fail(span, problems.invalidNamedArgument('A positional argument follows a named one'));
    if (name && named.has(name.name)) fail(span, problems.invalidNamedArgument(`${name.name} is given twice`));
    if (name) named.add(name.name);
  }
  return routines.flatMap((routine) => lineUp(routine, given));
}

function describeSignature({ name, parameters }: Routine): string {
  const list = parameters.map(({ name, mode, type, hasDefault }) =>
    [mode === 'in' ? '' : mode.toUpperCase(), name, describeType(type), hasDefault ? 'DEFAULT …' : '']
      .filter(Boolean)
      .join(' '),
  );
  return `${name}(${list.join(', ')})`;
}

function checkNames(routines: readonly Routine[], given: readonly Labelled[]): void {
  const positional = given.filter(({ name }) => !name).length;
  const all = routines.flatMap(({ parameters }) => parameters.map(({ name }) => name));
  const open = routines.flatMap(({ parameters }) => parameters.slice(positional).map(({ name }) => name));
  for (const { name } of given) {
    if (!name || open.includes(name.name)) continue;
    if (all.includes(name.name)) fail(name.span, problems.invalidNamedArgument(`${name.name} is given twice`));
    fail(name.span, problems.invalidNamedArgument(`There is no parameter ${name.name}`, didYouMean(name.name, all)));
  }
}

/** `described` completes "no function F takes …". */
export function failToMatch(
  name: Ast.QualifiedName,
  routines: readonly Routine[],
  given: readonly Labelled[],
  described: string,
): never {
  checkNames(routines, given);
  const kind = routines[0] ? kindOf(routines[0]) : 'routine';
  return fail(name.span, problems.noMatchingRoutine(kind, written(name), described, routines.map(describeSignature)));
}
