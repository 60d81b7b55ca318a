// What a session must know about a routine to let a JavaScript function stand in for it.

import { calleeFinder } from '../../ir/callees.js';
import type { ProgramEffects } from '../../ir/effects/index.js';
import type { Parameter, Program, Routine, RoutineDefinition } from '../../ir/index.js';
import { qualifiedName } from '../../ir/types.js';
import { bodyName } from '../expressions/calls.js';
import { arrayOf, constant, type Js, objectOf, primary } from '../js.js';
import type { ModuleScope } from '../module-scope.js';
import { keyedInputs, keyedOutputs, slotKey } from '../public-names.js';
import { descriptorOf, rowDescriptor } from './descriptors.js';

export const slotOf = (routine: Routine, module: ModuleScope): Js =>
  primary(module.once(routine, `${routine.spelling} slot`));

type CallGraph = ReadonlyMap<Routine, readonly Routine[]>;

const graphs = new WeakMap<Program, CallGraph>();

/** `roots` and the routines in SQL that they can reach, each with those of them that it calls itself. */
function callGraph(roots: readonly Routine[], program: Program): CallGraph {
  const calleesOf = calleeFinder(program);
  const graph = new Map(roots.map((routine): [Routine, Routine[]] => [routine, []]));
  for (const [routine, callees] of graph) {
    callees.push(...calleesOf(routine).filter(({ external }) => !external));
    for (const callee of callees) if (!graph.has(callee)) graph.set(callee, []);
  }
  return graph;
}

/** What a call with a session can reach. */
export function replaceableIn(program: Program, effects: ProgramEffects): CallGraph {
  const isEntry = ({ routine, exported }: RoutineDefinition): boolean =>
    exported && !routine.external && effects.of(routine).session;
  const graph =
    graphs.get(program) ??
    callGraph(
      program.routines.filter(isEntry).map(({ routine }) => routine),
      program,
    );
  graphs.set(program, graph);
  return graph;
}

const typesByKey = (parameters: readonly [Parameter, string][], module: ModuleScope): Js =>
  objectOf(parameters.map(([{ type }, key]) => [key, descriptorOf(type, module)]));

function resultOf(routine: Routine, module: ModuleScope): Record<string, Js> {
  const { returns } = routine;
  if (returns.kind === 'scalar') return { returns: descriptorOf(returns.type, module) };
  if (returns.kind === 'table') return { returns: rowDescriptor(returns.columns, module), isTable: constant(true) };
  const effects = module.effects.of(routine);
  const extras = Object.entries({
    resultSets: effects.returnsResultSets,
    returnStatus: effects.returnsStatus,
    warning: effects.returnsWarning,
  }).flatMap(([key, isReturned]) => (isReturned ? [key] : []));
  return { outputs: typesByKey(keyedOutputs(routine), module), ...(extras.length > 0 && { extras: constant(extras) }) };
}

export function declareSlot(routine: Routine, module: ModuleScope, more: Record<string, Js> = {}): void {
  const names = [slotKey(routine, module.program), qualifiedName(routine), ...(routine.schema ? [routine.name] : [])];
  const properties = {
    names: constant(names),
    inputs: typesByKey(keyedInputs(routine), module),
    ...resultOf(routine, module),
    ...(routine.returnsNullOnNullInput && { returnsNullOnNullInput: constant(true) }),
    ...more,
  };
  module.helpers.line('');
  module.helpers.object(`const ${slotOf(routine, module).text}`, Object.entries(properties));
}

const callsOf = (callees: readonly Routine[], module: ModuleScope): Record<string, Js> =>
  callees.length === 0
    ? {}
    : { calls: primary(`() => ${arrayOf(callees.map((callee) => slotOf(callee, module))).text}`) };

function declareReplaceable(routine: Routine, callees: readonly Routine[], module: ModuleScope): void {
  const body = bodyName(routine, module);
  const sql = objectOf([
    ['body', primary(body)],
    ['isAsync', constant(module.effects.of(routine).session)],
    ['bind', primary(`(other) => (${body} = other)`)],
  ]);
  declareSlot(routine, module, { sql, ...callsOf(callees, module) });
}

/** Only what a session can reach gets a slot, so the code of any other routine is the same with or without them. */
export function declareIfReplaceable(routine: Routine, module: ModuleScope): void {
  const callees = replaceableIn(module.program, module.effects).get(routine);
  if (callees) declareReplaceable(routine, callees, module);
}

/** Declares the slots that a dynamic statement can reach, and gives the runtime's `Caller` for it. */
export function statementCaller(statement: Routine, module: ModuleScope): Js {
  const graph = callGraph([statement], module.program);
  for (const [routine, callees] of graph) if (routine !== statement) declareReplaceable(routine, callees, module);
  return objectOf(Object.entries(callsOf(graph.get(statement) ?? [], module)));
}
