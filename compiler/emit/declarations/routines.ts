import {
  type FunctionDeclarationStructure,
  type OptionalKind,
  type PropertySignatureStructure,
  StructureKind,
  type WriterFunction,
  Writers,
} from 'ts-morph';
import { describeType } from '../../ir/describe-type.js';
import type { RoutineEffects } from '../../ir/effects/index.js';
import type { Parameter, Routine, RoutineDefinition } from '../../ir/index.js';
import { qualifiedName } from '../../ir/types.js';
import { takesTypeMap } from '../boundary/descriptors.js';
import { keyedInputs, keyedOutputs } from '../public-names.js';
import { code, docs } from './docs.js';
import { resultSetsType } from './result-sets.js';
import { CLASSES, type TypeSpeller } from './types.js';

type Property = OptionalKind<PropertySignatureStructure>;

const describeParameter = ({ mode, name, type }: Parameter): string =>
  `${mode.toUpperCase()} ${name} ${describeType(type)}`;

export function describeRoutine(routine: Routine): string {
  const { returns, parameters } = routine;
  const head = `${qualifiedName(routine)}(${parameters.map(describeParameter).join(', ')})`;
  if (returns.kind === 'procedure') return `PROCEDURE ${head}`;
  return `FUNCTION ${head} RETURNS ${returns.kind === 'scalar' ? describeType(returns.type) : 'TABLE'}`;
}

/** `{}` would accept any value, so an object with no properties is a record that can have none. */
const objectType = (properties: Property[]): string | WriterFunction =>
  properties.length === 0 ? 'Record<string, never>' : Writers.objectType({ properties });

function inputs(routine: Routine, types: TypeSpeller): Property[] {
  return keyedInputs(routine).map(([parameter, name]) => ({
    name,
    hasQuestionToken: parameter.hasDefault,
    type: types.nullable(parameter.type, 'input') + (parameter.hasDefault ? ' | undefined' : ''),
    docs: docs(code(describeParameter(parameter))),
  }));
}

function outputs(definition: RoutineDefinition, effects: RoutineEffects, types: TypeSpeller): Property[] {
  const properties: Property[] = keyedOutputs(definition.routine).map(([parameter, name]) => ({
    name,
    type: types.nullable(parameter.type, 'mapped'),
    docs: docs(code(describeParameter(parameter))),
  }));
  if (effects.returnsResultSets)
    properties.push({ name: 'resultSets', type: resultSetsType(definition, effects, types) });
  if (effects.returnsStatus) properties.push({ name: 'returnStatus', type: 'number' });
  if (effects.returnsWarning) {
    const description = docs('The warning or "not found" that the last statement ended with.');
    properties.push({ name: 'warning', hasQuestionToken: true, type: types.support('SqlWarning'), docs: description });
  }
  return properties;
}

function resultType(
  definition: RoutineDefinition,
  effects: RoutineEffects,
  types: TypeSpeller,
): string | WriterFunction {
  const { returns } = definition.routine;
  if (returns.kind === 'scalar') return types.nullable(returns.type, 'mapped');
  if (returns.kind === 'table') return `${types.row(returns.columns, 'mapped')}[]`;
  return objectType(outputs(definition, effects, types));
}

const promiseOf =
  (type: string | WriterFunction): WriterFunction =>
  (writer) => {
    writer.write('Promise<');
    if (typeof type === 'string') writer.write(type);
    else type(writer);
    writer.write('>');
  };

/** The result follows the type map of the call, or else that of the session. */
function withTypeMap(
  declared: FunctionDeclarationStructure,
  hasSession: boolean,
  types: TypeSpeller,
): FunctionDeclarationStructure {
  const mapOf = (classes: string): string => `${types.support('TypeMapOf')}<${classes}>`;
  const options = {
    name: 'options',
    hasQuestionToken: true,
    type: `{ readonly typeMap?: ${mapOf(CLASSES)} | undefined }`,
  };
  const parameters = [...(declared.parameters ?? []), options];
  if (!hasSession) return { ...declared, typeParameters: [`${CLASSES} = unknown`], parameters };
  const session = {
    name: 'session',
    type: `${types.support('Session')} & { readonly typeMap: ${mapOf('SessionClasses')} }`,
  };
  return {
    ...declared,
    typeParameters: ['SessionClasses = unknown', `${CLASSES} = SessionClasses`],
    parameters: parameters.with(0, session),
  };
}

export function declareRoutine(
  name: string,
  definition: RoutineDefinition,
  effects: RoutineEffects,
  types: TypeSpeller,
): FunctionDeclarationStructure {
  const { routine, comment } = definition;
  const properties = inputs(routine, types);
  const optional = properties.every(({ hasQuestionToken }) => hasQuestionToken);
  const args = { name: 'args', type: objectType(properties), hasQuestionToken: optional };
  const result = resultType(definition, effects, types);
  const declared: FunctionDeclarationStructure = {
    kind: StructureKind.Function,
    name,
    isExported: true,
    docs: docs(comment, code(describeRoutine(routine))),
    parameters: effects.session ? [{ name: 'session', type: types.support('Session') }, args] : [args],
    returnType: effects.session ? promiseOf(result) : result,
  };
  return takesTypeMap(routine, effects) ? withTypeMap(declared, effects.session, types) : declared;
}
