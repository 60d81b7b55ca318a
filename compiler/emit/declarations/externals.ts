// `Externals`: the functions that `connect` takes for external routines, and to replace routines in SQL.

import { StructureKind, type TypeAliasDeclarationStructure, Writers } from 'ts-morph';
import type { ProgramEffects, RoutineEffects } from '../../ir/effects/index.js';
import type { Program, Routine, RoutineDefinition } from '../../ir/index.js';
import { append } from '../../lists.js';
import { replaceableIn } from '../boundary/slots.js';
import { quote } from '../js.js';
import { keyedInputs, keyedOutputs, slotKey } from '../public-names.js';
import { code, docs } from './docs.js';
import { describeRoutine } from './routines.js';
import { CLASSES, type TypeSpeller } from './types.js';

function argumentsOf(routine: Routine, types: TypeSpeller): string {
  const inputs = keyedInputs(routine);
  const members = inputs.map(([{ type }, key]) => `${key}: ${types.nullable(type, 'mapped')}`);
  return members.length === 0 ? 'Record<string, never>' : `{ ${members.join('; ')} }`;
}

function resultOf(routine: Routine, effects: RoutineEffects, types: TypeSpeller): string {
  const { returns } = routine;
  if (returns.kind === 'scalar') return types.supplied(returns.type);
  if (returns.kind === 'table') return `Iterable<${types.row(returns.columns, 'input')}>`;
  const outputs = keyedOutputs(routine);
  const members = [
    ...outputs.map(([{ mode, type }, key]) => `${key}${mode === 'inout' ? '?' : ''}: ${types.supplied(type)}`),
    ...(effects.returnsResultSets ? ['resultSets?: readonly Iterable<object>[]'] : []),
    ...(effects.returnsStatus ? ['returnStatus?: number'] : []),
    ...(effects.returnsWarning ? [`warning?: { sqlstate: string; sqlcode?: number; message?: string }`] : []),
  ];
  const object = `{ ${members.join('; ')} }`;
  if (outputs.some(([{ mode }]) => mode === 'out')) return object;
  // So that `({ command }) => commands.push(command)` fits.
  return outputs.length === 0 ? 'unknown' : `${object} | void`;
}

/** The calls of a system service may have several signatures, which one function serves. */
function slotType(routines: readonly Routine[], effects: ProgramEffects, types: TypeSpeller): string {
  const anyOf = (spell: (routine: Routine) => string): string => [...new Set(routines.map(spell))].join(' | ');
  const result = anyOf((routine) => resultOf(routine, effects.of(routine), types));
  const mayWait = result !== 'unknown' && routines.every((routine) => effects.of(routine).session);
  const parameters = `args: ${anyOf((routine) => argumentsOf(routine, types))}, session: ${types.support('Session')}`;
  return `(${parameters}) => ${mayWait ? `${result} | Promise<${result}>` : result}`;
}

export function declareExternals(
  program: Program,
  effects: ProgramEffects,
  types: TypeSpeller,
  definitions = program.routines,
): TypeAliasDeclarationStructure[] {
  const replaceable = replaceableIn(program, effects);
  const hasSlot = ({ routine }: RoutineDefinition): boolean => routine.external === true || replaceable.has(routine);
  const byKey = new Map<string, Routine[]>();
  for (const { routine } of definitions.filter(hasSlot)) append(byKey, slotKey(routine, program), routine);
  if (byKey.size === 0) return [];
  const properties = Array.from(byKey, ([key, routines]) => ({
    name: key.includes('.') ? quote(key) : key,
    hasQuestionToken: true,
    type: slotType(routines, effects, types),
    docs: docs(...routines.map((routine) => code(describeRoutine(routine)))),
  }));
  return [
    {
      kind: StructureKind.TypeAlias,
      name: 'Externals',
      typeParameters: [{ name: CLASSES, default: 'unknown' }],
      type: Writers.objectType({ properties }),
      isExported: true,
      docs: docs("For `connect({ externals })`. The parameter is the type of the session's type map, if it has one."),
    },
  ];
}
