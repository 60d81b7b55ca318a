// Tells the monitor about each outermost query. With no monitor, `?.` skips the calls and their operands.

import { type ArrayUse, arraysUsedBy } from '../../ir/array-uses.js';
import type { Query } from '../../ir/index.js';
import { holdsChange } from '../../ir/tables.js';
import { qualifiedName } from '../../ir/types.js';
import { someNode, type Visit } from '../../ir/walk.js';
import { lineOf } from '../../syntax/source.js';
import { closed, named, type Value } from '../expressions/value.js';
import { type Frame, inBlock } from '../frame.js';
import { type QueryChoice, record } from '../journal.js';
import { arrayOf, call, constant, type Js, objectOf, primary } from '../js.js';
import { emitRows } from '../queries/index.js';
import { SESSION } from '../routine-scope.js';
import { arraySite, arrayUse } from './arrays.js';

/** Held by the frames inside a query. */
export interface Tracing {
  /** The variable of the runtime's `Trace`. Absent if the query is not traced, as one inside another is not. */
  readonly name?: string;
}

type WithoutKind<Choice> = Choice extends unknown ? Omit<Choice, 'kind'> : never;
export type Traced = WithoutKind<QueryChoice>;

const visitorOf =
  (query: Traced): Visit =>
  (walk) => {
    switch (query.use) {
      case 'truncate':
      case 'dynamic':
        return walk.statement(query.node);
      default:
        return walk.relation(query.node);
    }
  };

/** VALUES and the like compute a few scalars, and are no more a query than SET is. */
const readsRows = (query: Traced): boolean =>
  query.use === 'truncate' ||
  query.use === 'dynamic' ||
  someNode(visitorOf(query), {
    relation: (node) => node.kind !== 'project' && (node.kind !== 'values' || node.rows.length > 1),
  });

function kindOf(query: Traced): string {
  if (query.use === 'dynamic') return 'statement';
  return query.use === 'truncate' || holdsChange(visitorOf(query)) ? 'change' : 'query';
}

/** The runtime's `QuerySite`. */
function siteOf(query: Traced, arrays: readonly ArrayUse[], frame: Frame): Js {
  const { module, routine, span } = frame;
  const { text } = objectOf([
    ['kind', constant(kindOf(query))],
    ['routine', constant(routine.routine.name === '' ? '' : qualifiedName(routine.routine))],
    ['file', constant(span.file.path)],
    ['line', constant(lineOf(span))],
    ...(arrays.length > 0 ? [['arrays', arrayOf(arrays.map((use) => arraySite(use, frame)))] as const] : []),
  ]);
  const declare = (name: string): void => module.constants.line(`const ${name} = ${text};`);
  return primary(module.once(text, 'query site', declare));
}

/** The journal is of the routine's own code, so none of the monitor's is written for it. */
function monitorOf({ module, routine }: Frame): string | undefined {
  if (module.journal) return undefined;
  if (routine.effects.session) return `${SESSION.text}.monitor`;
  return module.program.trace ? module.call('ambientMonitor').text : undefined;
}

/** Returns the frame for the query's code, which must end the trace. */
export function startTrace(query: Traced, frame: Frame): Frame {
  const untraced = { ...frame, trace: {} };
  if (frame.trace) return untraced;
  const arrays = arraysUsedBy(visitorOf(query));
  if (arrays.length === 0 && !readsRows(query)) return untraced;
  record({ ...query, kind: 'query' }, frame);
  const monitor = monitorOf(frame);
  if (!monitor) return untraced;
  const name = frame.names.fresh('trace');
  const start = call(
    `${monitor}?.start`,
    siteOf(query, arrays, frame),
    ...arrays.map((use) => arrayUse(use, untraced)),
  );
  frame.code.line(`const ${name} = ${start.text};`);
  // A jump to a handler would pass the end of the trace.
  return { ...frame, trace: { name }, shortcut: undefined };
}

export function tellTrace(frame: Frame, method: 'count' | 'end' | 'endWith', ...operands: readonly Js[]): void {
  if (frame.trace?.name) frame.code.line(`${call(`${frame.trace.name}?.${method}`, ...operands).text};`);
}

/** The frame for code whose error ends the trace. */
function endingOnError(frame: Frame): Frame {
  const inside = inBlock(frame, 'try');
  const failed = { ...frame, code: frame.code.continueBlock('catch (error)') };
  tellTrace(failed, 'end', constant(0), primary('error'));
  failed.code.line('throw error;');
  return inside;
}

/** As `startTrace`, but an error ends the trace. */
export function tracing(query: Traced, outer: Frame): Frame {
  const frame = startTrace(query, outer);
  return frame.trace?.name ? endingOnError(frame) : frame;
}

/** For a subquery, whose `emit` counts the rows. */
export function tracedValue(query: Traced, outer: Frame, emit: (frame: Frame) => Value): Value {
  const frame = startTrace(query, outer);
  if (!frame.trace?.name) return emit(frame);
  const result = frame.names.fresh('result');
  frame.code.line(`let ${result};`);
  const inside = endingOnError(frame);
  const value = closed(emit(inside));
  inside.code.line(`${result} = ${value.text};`);
  tellTrace(inside, 'end');
  return named(result, value.nullable);
}

/**
 * A scan that takes turns with other statements cannot fail and has no effects. So the monitor runs it once more by
 * itself, and the real one stays as it is.
 */
export function traceApart(query: Query, use: 'for' | 'lazy-cursor', outer: Frame): void {
  const started = startTrace({ node: query.relation, use }, outer);
  if (!started.trace?.name) return;
  const frame = inBlock(started, `if (${started.trace.name})`);
  emitRows({ ...query, columns: [] }, frame, (row) => tellTrace(row, 'count'));
  tellTrace(frame, 'end');
}
