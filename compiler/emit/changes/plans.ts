// The constants that describe a row-wise change to the runtime: see runtime/changes/plan.ts.
import type { Cascade, Reaction, TableColumn, Trigger, Write } from '../../ir/index.js';
import { qualifiedName } from '../../ir/types.js';
import { sqlObjectName } from '../../postgres/names.js';
import { childrenSql, drawSql, writeSql } from '../../postgres/row-changes.js';
import { scalarOf } from '../../postgres/types.js';
import { callBody } from '../expressions/calls.js';
import type { Frame } from '../frame.js';
import { arrayOf, constant, type Js, objectOf, primary } from '../js.js';
import { SESSION } from '../routine-scope.js';

type Entry = readonly [string, Js];

/** What of a `Write` the plan depends on. */
type Shape = Pick<Write, 'reaction' | 'cells'> &
  Partial<Pick<Write, 'generated' | 'draws' | 'remembers' | 'shiftsKeys'>>;

const sqlText = (text: string): Js => constant({ text });

function triggerPlan({ routine, time, forEach, interleaves, order }: Trigger, frame: Frame): Js {
  const { module } = frame;
  const declare = (name: string): void => {
    const run = callBody(routine, [primary('...items')], constant(1), frame);
    // A BEFORE trigger that reads no table cannot tell when the rows are written.
    const canTell = time === 'after' || module.effects.of(routine).session;
    const entries: Entry[] = [
      ['name', constant(qualifiedName(routine))],
      ['time', constant(time)],
      ['forEach', constant(forEach)],
      ...(interleaves && canTell ? [['interleaves', constant(true)] as const] : []),
      ['order', constant(order)],
      ['maxDepth', constant(module.program.dialect.maxTriggerDepth)],
      ['run', primary(`async (${SESSION.text}, ...items) => ${run.text}`)],
    ];
    module.constants.object(`const ${name}`, entries);
  };
  return primary(module.once(routine, `${routine.spelling} trigger`, declare));
}

function cascadePlan({ table }: Reaction, cascade: Cascade, frame: Frame): Js {
  const { cells, child } = cascade;
  const resets = cells.map(({ position, value }) =>
    arrayOf([constant(position), constant(value.kind === 'literal' ? value.value : null)]),
  );
  return objectOf([
    ['children', sqlText(childrenSql(table, cascade))],
    ['resets', arrayOf(resets)],
    ['plan', primary(`() => ${changePlan({ reaction: child, cells }, frame).text}`)],
  ]);
}

/** A BEFORE trigger may set any column, and a statement needs at least one. */
function writtenBy({ reaction: { event, table, triggers }, cells, generated = [], draws }: Shape): number[] {
  if (event === 'delete') return [];
  const named = new Set([...cells, ...generated].map(({ position }) => position));
  const setsAny = triggers.some(({ time }) => time === 'before');
  const positions = [...table.columns.keys()].filter(
    (position) => setsAny || named.has(position) || position === draws,
  );
  return positions.length > 0 ? positions : [0];
}

const drawnBy = ({ reaction, draws }: Shape): TableColumn | undefined =>
  draws === undefined ? undefined : reaction.table.columns[draws];

/** The statement that writes the rows, unless a trigger runs instead. */
export function storingSql(shape: Shape): string | undefined {
  const { event, table, triggers } = shape.reaction;
  if (triggers.some(({ time }) => time === 'insteadOf')) return undefined;
  const written = writtenBy(shape);
  const columns = table.columns.filter((_, position) => written.includes(position));
  return writeSql(event, table, columns, drawnBy(shape));
}

function storageEntries(shape: Shape): Entry[] {
  const { reaction, draws, remembers, shiftsKeys } = shape;
  const { table } = reaction;
  const text = storingSql(shape);
  if (text === undefined) return [['written', arrayOf([])]];
  const drawn = drawnBy(shape);
  const entries: Entry[] = [
    ['write', sqlText(text)],
    ['written', constant(writtenBy(shape))],
  ];
  if (drawn) entries.push(['draws', constant({ position: draws, next: { text: drawSql(table, drawn) } })]);
  if (remembers !== undefined) entries.push(['remembers', constant(remembers)]);
  if (shiftsKeys) entries.push(['shiftsKeys', constant(true)]);
  return entries;
}

function entriesOf(shape: Shape, frame: Frame): Entry[] {
  const { reaction } = shape;
  const { event, table, triggers, cascades } = reaction;
  const types = table.columns.map(({ type }) => scalarOf(type));
  const entries: Entry[] = [
    ['event', constant(event)],
    ['table', constant(sqlObjectName(table))],
    ['types', frame.module.constant(types, `${table.spelling} types`)],
    ...storageEntries(shape),
  ];
  if (triggers.length > 0) entries.push(['triggers', arrayOf(triggers.map((each) => triggerPlan(each, frame)))]);
  if (cascades.length > 0)
    entries.push(['cascades', arrayOf(cascades.map((each) => cascadePlan(reaction, each, frame)))]);
  return entries;
}

/** Statements that are alike share a plan. One with cascades may refer to itself, so it needs its name first. */
export function changePlan(shape: Shape, frame: Frame): Js {
  const { module } = frame;
  const { reaction } = shape;
  const subject = reaction.cascades.length > 0 ? reaction : objectOf(entriesOf(shape, frame)).text;
  const declare = (name: string): void => module.constants.object(`const ${name}`, entriesOf(shape, frame));
  return primary(module.once(subject, `${reaction.table.spelling} ${reaction.event}`, declare));
}
