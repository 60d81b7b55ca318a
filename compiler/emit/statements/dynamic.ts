// PREPARE and EXECUTE, which hand the text to the session's compiler.

import type { Signature } from '../../../runtime/dynamic/compiler.js';
import type { Execute, Prepare, Surroundings } from '../../ir/dynamic.js';
import type { DatabasePart, Expression } from '../../ir/index.js';
import { qualifiedName } from '../../ir/types.js';
import type { Code } from '../code.js';
import { emitInOrder, emitOperands } from '../expressions/operands.js';
import { emitOwned } from '../expressions/ownership.js';
import { computed } from '../expressions/value.js';
import { type Frame, inBlock } from '../frame.js';
import { arrayOf, awaited, binary, constant, indexed, type Js, member, objectOf, primary, quote } from '../js.js';
import type { ModuleScope } from '../module-scope.js';
import { tellTrace, tracing } from '../monitor/index.js';
import { SESSION } from '../routine-scope.js';
import { emitAssignments } from './assignments.js';
import { setCounter } from './diagnostics.js';
import { type Complete, seesWarnings } from './guard.js';
import { forwardResultSets, keepingResultSets } from './result-sets.js';

/** The runtime's `DynamicProgram`. A program that uses a database has to be installed, and so carries no definitions. */
function declareProgram(name: string, { options, objects, isUsed }: DatabasePart, code: Code): void {
  const fields = code.block(`const ${name} =`, undefined, '};');
  fields.line(`options: ${constant(options).text},`);
  fields.line('definitions: [');
  for (const { record } of isUsed ? [] : objects) fields.line(`  ${constant({ ...record, facts: undefined }).text},`);
  fields.line('],');
}

/** The code of a dynamic statement is handed the program under this name, and does not declare it. */
export function programName(module: ModuleScope): string {
  const { database } = module.program;
  return module.once(module.program, 'program', (name) => database && declareProgram(name, database, module.constants));
}

/** The runtime's `Environment`. */
function environmentOf({ schema, path, module: home, settings }: Surroundings, module: ModuleScope): Js {
  const { text } = objectOf([
    ['program', primary(programName(module))],
    ['schema', constant(schema)],
    ['path', constant(path)],
    ...(home ? [['module', constant({ schema: home.schema, name: home.name, spelling: home.spelling })] as const] : []),
    ...(settings ? [['settings', constant(settings)] as const] : []),
  ]);
  return primary(module.once(text, 'environment', (name) => module.constants.line(`const ${name} = ${text};`)));
}

export function emitPrepare({ statement, text, surroundings }: Prepare, frame: Frame): void {
  const { module } = frame;
  const operands = emitOperands([statement, text], frame);
  const js = module.call('prepareStatement', SESSION, ...operands, environmentOf(surroundings, module));
  frame.code.line(`${awaited(js).text};`);
}

/** The signature and the values of USING. A cursor keeps the values, so arrays are copied. */
export function emitUsing(using: readonly Expression[], frame: Frame, outputs?: Omit<Signature, 'using'>): Js[] {
  const signature: Signature = { using: using.map(({ type }) => type), into: [], settable: [], ...outputs };
  return [frame.module.constant(signature, 'signature'), arrayOf(emitInOrder(using, frame, emitOwned))];
}

function executed({ source, surroundings, using, hasInto, outputs }: Execute, frame: Frame): Js {
  const { module } = frame;
  const operands = [SESSION, ...emitOperands([source], frame)];
  if (surroundings) return module.call('executeImmediate', ...operands, environmentOf(surroundings, module));
  if (using.length + outputs.length === 0) return module.call('executeStatement', ...operands);
  const into = hasInto ? outputs.map(({ column }) => column.type) : [];
  const settable = hasInto ? [] : outputs.map(({ position }) => position);
  return module.call('executeStatement', ...operands, ...emitUsing(using, frame, { into, settable }));
}

function assignOutputs({ outputs, assignments }: Execute, outcome: Js, frame: Frame): void {
  for (const [index, { column, position }] of outputs.entries()) {
    const value = indexed(member(outcome, 'outputs'), constant(position));
    frame.columns.set(column, computed(value, { nullable: true, simple: true }));
    frame.routine.ownedColumns.add(column);
    emitAssignments(assignments.slice(index, index + 1), inBlock(frame, `if (${value.text} !== undefined)`));
  }
}

function takeResultSets(outcome: Js, frame: Frame): void {
  const { returnsResultSets, associated } = frame.routine.effects;
  const returned = member(outcome, 'resultSets');
  if (returnsResultSets) forwardResultSets(returned, frame);
  for (const routine of associated) {
    const keep = keepingResultSets(routine, returned, frame);
    frame.code.line(`if (${outcome.text}.call?.procedure === ${quote(qualifiedName(routine))}) ${keep}`);
  }
}

export function emitExecute(node: Execute, outer: Frame, complete: Complete): void {
  const frame = tracing({ node, use: 'dynamic' }, outer);
  const outcome = primary(frame.names.fresh('executed'));
  frame.code.line(`const ${outcome.text} = ${awaited(executed(node, frame)).text};`);
  tellTrace(frame, 'end', member(outcome, 'rowCount'));
  setCounter('row-count', member(outcome, 'rowCount'), frame);
  setCounter('return-status', primary(`${outcome.text}.call?.status ?? 0`), frame);
  assignOutputs(node, outcome, frame);
  takeResultSets(outcome, frame);

  const warning = member(outcome, 'warning');

  if (!seesWarnings(frame)) complete(warning, frame);
  else complete(binary(warning, '??', frame.module.call('resultSetsWarning', member(outcome, 'resultSets'))), frame);
}
