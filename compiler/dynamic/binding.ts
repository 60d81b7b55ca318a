// Pairs the parameter markers of a statement with the values and targets that are given for them.
import type { Signature } from '../../runtime/dynamic/compiler.js';
import type { Context } from '../check/context.js';
import { boundMarkers, type MarkerRoles, markerParameter } from '../check/dynamic/markers.js';
import { checkDynamicStep } from '../check/dynamic/step.js';
import { intoVariable, type Receiver } from '../check/resolve/procedures.js';
import { intoOutputs } from '../check/script.js';
import { markerCount } from '../diagnostics/catalogue/dynamic.js';
import { misplacedMarker } from '../diagnostics/catalogue/expressions.js';
import { outputNeedsVariable } from '../diagnostics/catalogue/routines.js';
import { fail } from '../diagnostics/reporter.js';
import { literal, read } from '../ir/build.js';
import type { Expression, Parameter, ScriptStep, SqlType } from '../ir/index.js';
import { UNKNOWN, UNTYPED } from '../ir/types.js';
import type * as Ast from '../syntax/ast/index.js';
import { type ArgumentType, adoptType, typeGivenTo } from './marker-types.js';

export interface Binding {
  readonly step: ScriptStep;
  /** For each IN parameter of the step, the position of its value. */
  readonly sources: readonly number[];
  /** For each OUT parameter of the step, the position of its target. In `session.query`, that of its marker if any. */
  readonly targets: readonly (number | undefined)[];
}

const positionsOf = (list: readonly unknown[]): number[] => [...list.keys()];

function checkCount(role: 'input' | 'output', markers: readonly number[], given: number, node: Ast.Statement): void {
  if (markers.length !== given) fail(node.span, markerCount(role, markers.length, given));
}

function pair(
  node: Ast.Statement,
  roles: MarkerRoles,
  { using, into, settable }: Signature,
): Record<'sources' | 'targets', readonly number[]> {
  const { inputs, outputs, count } = roles;
  // Db2 ignores the USING of a statement that has no markers.
  if (into.length === 0 && (count === 0 || count === using.length)) {
    const fixed = outputs.find((position) => !settable.includes(position));
    if (fixed !== undefined) fail(node.span, outputNeedsVariable('OUT', `?${fixed + 1}`));
    return { sources: inputs, targets: outputs };
  }
  checkCount('input', inputs, using.length, node);
  checkCount('output', outputs, into.length, node);
  return { sources: positionsOf(inputs), targets: positionsOf(outputs) };
}

/** For EXECUTE and OPEN. Without INTO, USING has a value or a variable for every marker. */
export function bindSignature(
  node: Ast.Statement,
  roles: MarkerRoles,
  signature: Signature,
  context: Context,
): Binding {
  const { using, into } = signature;
  const { sources, targets } = pair(node, roles, signature);
  const declare = (
    markers: readonly number[],
    mode: 'in' | 'out',
    types: (object | undefined)[],
  ): [number, Parameter][] =>
    markers.map((index, at) => [
      index,
      markerParameter(index, mode, adoptType(types[at] ?? UNKNOWN, context), node.span),
    ]);
  const inputs = declare(
    roles.inputs,
    'in',
    sources.map((position) => using[position]),
  );
  const outputs = declare(
    roles.outputs,
    'out',
    targets.map((position) => into[position] ?? using[position]),
  );

  const markers = boundMarkers(new Map(inputs.map(([index, input]) => [index, read(input)])), new Map(outputs));
  const parameters = [...inputs, ...outputs].map(([, parameter]) => parameter);
  const step = checkDynamicStep(node, { parameters, receive: intoVariable }, { ...context, markers });
  return { step, sources, targets };
}

function stepTaking(
  node: Ast.Statement,
  types: ReadonlyMap<number, ArgumentType | undefined>,
  context: Context,
): Omit<Binding, 'sources'> {
  const parameters: Parameter[] = [];
  const inputs = new Map<number, Expression>();
  for (const [index, type] of types) {
    const parameter = markerParameter(index, 'in', typeof type === 'object' ? type : UNTYPED, node.span);
    parameters.push(parameter);
    inputs.set(index, type === 'null' ? literal(null, UNTYPED) : read(parameter));
  }
  const markers = boundMarkers(inputs, new Map());
  const targets: (number | undefined)[] = [];
  const receive: Receiver = (parameter, argument, own) => {
    const count = parameters.length;
    const target = intoOutputs(parameters)(parameter, argument, own);
    if (parameters.length > count) targets.push(argument.kind === 'marker' ? argument.index : undefined);
    return target;
  };
  return { step: checkDynamicStep(node, { parameters, receive }, { ...context, markers }), targets };
}

/** For `session.query`, whose list may leave out the markers of OUT parameters. */
export function bindArguments(
  node: Ast.Statement,
  { inputs, count }: MarkerRoles,
  given: readonly ArgumentType[],
  context: Context,
): Binding {
  if (given.length !== count) checkCount('input', inputs, given.length, node);
  const sources = given.length === count ? inputs : positionsOf(inputs);
  const types = new Map(inputs.map((index, at) => [index, given[sources[at] ?? at]]));
  const { step, targets } = stepTaking(node, types, context);
  if (![...types.values()].includes('context')) return { step, sources, targets };

  const { routine, body } = step.definition;
  const placed = (marker: Parameter | undefined): SqlType =>
    (marker && typeGivenTo(marker, body)) ?? fail(node.span, misplacedMarker());
  for (const [at, index] of inputs.entries()) {
    if (types.get(index) === 'context') types.set(index, placed(routine.parameters[at]));
  }
  return { ...stepTaking(node, types, context), sources };
}
