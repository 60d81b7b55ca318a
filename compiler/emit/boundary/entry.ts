// The function that JavaScript calls: it checks the arguments, runs the body and converts the result.

import type { Routine, RoutineDefinition, SqlType } from '../../ir/index.js';
import { isCollection } from '../../ir/types.js';
import type { Code } from '../code.js';
import { callBody } from '../expressions/calls.js';
import { emitOwned } from '../expressions/ownership.js';
import { closed } from '../expressions/value.js';
import { type Frame, functionFrame, inBlock, writingTo } from '../frame.js';
import { record } from '../journal.js';
import { arrayOf, call, conditional, constant, type Js, member, NULL, objectOf, primary, quote } from '../js.js';
import type { ModuleScope } from '../module-scope.js';
import { outputsOf } from '../outputs.js';
import { keyedInputs, keyedOutputs } from '../public-names.js';
import { routineInfo, SESSION } from '../routine-scope.js';
import { acceptorOf } from './arguments.js';
import { descriptorOf, isMappable, rowDescriptor, takesTypeMap } from './descriptors.js';
import { published, rowPublisher } from './results.js';
import { slotOf } from './slots.js';

function acceptArguments({ routine, defaults }: RoutineDefinition, args: Js, frame: Frame): void {
  const { module } = frame;
  const inputs = keyedInputs(routine);
  if (inputs.length > 0) frame.code.line(`${module.call('checkArguments', args).text};`);
  for (const [parameter, key] of inputs) {
    // While an async routine waits, its caller could change a borrowed array.
    const mayBorrow = !frame.routine.effects.session && !module.effects.consumes(routine, parameter);
    if (!mayBorrow && isCollection(parameter.type))
      record({ kind: 'argument-copy', node: parameter, kept: true }, frame);
    const value = module.call(
      'argument',
      constant(key),
      member(args, key),
      ...acceptorOf(parameter.type, module, mayBorrow),
    );
    const name = frame.routine.nameOf(parameter);
    if (defaults.has(parameter)) {
      const isOmitted = module.call(
        'isOmitted',
        args,
        constant(key),
        arrayOf(inputs.map(([, other]) => constant(other))),
      );
      frame.code.line(`let ${name} = ${conditional(isOmitted, primary('undefined'), value).text};`);
    } else frame.code.line(`const ${name} = ${value.text};`);
  }
}

/** `mapper` is the function that applies the call's type map, if the result has anything to map. */
function publicResult(routine: Routine, result: Js, mapper: Js | undefined, module: ModuleScope): Js {
  const { returns } = routine;
  const mapped = (value: Js, type: SqlType): Js =>
    mapper && isMappable(type)
      ? call(mapper.text, published(value, type, module), descriptorOf(type, module))
      : published(value, type, module);
  if (returns.kind === 'scalar') return mapped(result, returns.type);
  if (returns.kind === 'table') {
    const rows = call(member(result, 'map').text, rowPublisher(returns.columns, module));
    return mapper
      ? primary(`${rows.text}.map((item) => ${mapper.text}(item, ${rowDescriptor(returns.columns, module).text}))`)
      : rows;
  }

  const effects = module.effects.of(routine);
  const outputs = outputsOf(routine, result, module);
  const entries = keyedOutputs(routine).map(([{ type }, key], position): [string, Js] => [
    key,
    mapped(outputs[position] ?? NULL, type),
  ]);
  if (effects.returnsResultSets)
    entries.push([
      'resultSets',
      module.call('publishResultSets', member(result, 'resultSets'), ...(mapper ? [mapper] : [])),
    ]);
  if (effects.returnsStatus) entries.push(['returnStatus', member(result, 'returnStatus')]);
  return effects.returnsWarning
    ? module.call('withWarning', objectOf(entries), member(result, 'warning'))
    : objectOf(entries);
}

function returnedCursors(routine: Routine, result: Js, module: ModuleScope): Js[] {
  const { returns } = routine;
  if (returns.kind === 'scalar') return returns.type.kind === 'cursor' ? [result] : [];
  const outputs = keyedOutputs(routine)
    .filter(([{ type }]) => type.kind === 'cursor')
    .map(([, key]) => member(result, key));
  return module.effects.of(routine).returnsResultSets ? [...outputs, primary(`...${result.text}.resultSets`)] : outputs;
}

function runAndPublish({ routine, defaults }: RoutineDefinition, mapper: Js | undefined, frame: Frame): void {
  const { module } = frame;
  for (const [parameter, value] of defaults) {
    const name = frame.routine.nameOf(parameter);
    const omitted = inBlock(frame, `if (${name} === undefined)`);
    omitted.code.line(`${name} = ${closed(emitOwned(value, omitted)).text};`);
  }
  const inputs = keyedInputs(routine).map(([parameter]) => primary(frame.routine.nameOf(parameter)));
  const run = callBody(routine, inputs, constant(1), frame);
  const result = primary(frame.names.fresh('result'));
  const returned = publicResult(routine, result, mapper, module);
  const cursors = frame.routine.effects.session ? returnedCursors(routine, result, module) : [];
  if (returned === result) frame.code.line(`return ${run.text};`);
  else {
    frame.code.line(returned.text === '{}' ? `${run.text};` : `const ${result.text} = ${run.text};`);
    if (cursors.length > 0) frame.code.line(`await ${module.call('readCursors', ...cursors).text};`);
    frame.code.line(`return ${returned.text};`);
  }
}

export function emitEntry(
  definition: RoutineDefinition,
  name: string,
  isExported: boolean,
  module: ModuleScope,
  code: Code,
): void {
  const { routine } = definition;
  const outer = functionFrame(routine, module, code.section(routine.span));
  const { session, tracksDepth } = outer.routine.effects;
  const args = primary(outer.names.fresh('args'));
  const connection = session ? outer.names.fresh('connection') : undefined;
  const options = takesTypeMap(routine, outer.routine.effects) ? outer.names.fresh('options') : undefined;
  const mapper = options === undefined ? undefined : primary(outer.names.fresh('mapped'));
  const parameters = [connection, `${args.text} = {}`, options].filter(Boolean).join(', ');
  const body = inBlock(
    outer,
    `${isExported ? 'export ' : ''}${session ? 'async ' : ''}function ${name}(${parameters})`,
  );
  // A default may call a routine that counts the depth.
  if (tracksDepth && definition.defaults.size > 0) body.code.line('const depth = 0;');

  let frame = inBlock(body, 'try');
  const checks = writingTo(frame, frame.code.section());
  if (connection) {
    // The session is checked first, so that a call without one is not blamed on its arguments.
    checks.code.line(`${module.call('checkSession', primary(connection)).text};`);
    const header = `return await ${module.runtime('inSession')}(${connection}, async (${SESSION.text}) =>`;
    const slot = definition.exported && !routine.external ? `, ${slotOf(routine, module).text}` : '';
    frame = writingTo(frame, frame.code.block(header, undefined, `}, ${quote(module.program.dialect.name)}${slot});`));
  }
  acceptArguments(definition, args, checks);
  if (mapper)
    checks.code.line(
      `const ${mapper.text} = ${module.runtime('mapperFor')}(${[options, connection].filter(Boolean).join(', ')});`,
    );
  runAndPublish(definition, mapper, frame);
  body.code
    .continueBlock('catch (error)')
    .line(`throw ${module.call('escaping', primary('error'), routineInfo(routine, module)).text};`);
}
