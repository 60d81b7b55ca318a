// Data changes as statements, and as the relations of FINAL, NEW and OLD TABLE.

import type { Needed } from '../../ir/columns.js';
import type { Change, ChangeStatement, RemoteChange, Truncate } from '../../ir/index.js';
import { writesIn } from '../../ir/reactions.js';
import { restartSql, truncateSql } from '../../postgres/row-changes.js';
import { bindColumn, computed, saved } from '../expressions/value.js';
import { detached, type Frame, inBlock } from '../frame.js';
import { arrayOf, awaited, call, constant, indexed, type Js, member, primary } from '../js.js';
import { tellTrace, tracing } from '../monitor/index.js';
import { SESSION } from '../routine-scope.js';
import { setCounter } from '../statements/diagnostics.js';
import type { Complete } from '../statements/guard.js';
import { decoded, emitParameters } from '../wire.js';
import { emitRowWise } from './row-wise.js';

const changing = (text: string, parameters: Js, { module }: Frame): Js =>
  awaited(
    call(
      `${SESSION.text}.database.change`,
      module.constant({ text }, `${text.split(' ', 1)[0]?.toLowerCase()} statement`),
      parameters,
    ),
  );

/** Returns the database's answer. */
function emitRemote(node: RemoteChange, frame: Frame): Js {
  const result = saved(computed(changing(node.text, emitParameters(node, frame), frame)), frame, 'changed');
  if (node.remembers)
    frame.code.line(`${frame.module.call('rememberIdentity', SESSION, member(result, 'rows')).text};`);
  return result;
}

function completeIfNone(count: string, frame: Frame, complete: Complete): void {
  const none = detached(frame);
  complete(primary(frame.module.runtime('NOT_FOUND')), none);
  if (!none.code.isEmpty) frame.code.block(`if (${count} === 0)`, none.code);
}

function emitCounted(node: Change | RemoteChange, frame: Frame): string {
  if (node.kind === 'remote-change') return member(emitRemote(node, frame), 'count').text;
  return (
    emitRowWise(node, frame)
      .map((list) => member(list, 'length').text)
      .join(' + ') || '0'
  );
}

export function emitChange({ change, whenEmpty }: ChangeStatement, outer: Frame, complete: Complete): void {
  if (change.kind !== 'change' && change.kind !== 'remote-change') {
    throw new Error('a change that cannot be built should have been reported before emitting');
  }
  const frame = tracing({ node: change, use: 'change' }, outer);
  setCounter('row-count', constant(0), frame);
  const count = emitCounted(change, frame);
  tellTrace(frame, 'end', primary(count));
  setCounter('row-count', primary(count), frame);
  if (whenEmpty === 'error') frame.code.line(`if (${count} === 0) ${frame.module.call('noCurrentRow').text};`);
  if (whenEmpty === 'not-found') completeIfNone(count, frame, complete);
}

export function openRemoteChange(node: RemoteChange, needed: Needed, frame: Frame): Frame {
  const result = emitRemote(node, frame);
  const texts = primary(frame.names.fresh('row'));
  const row = inBlock(frame, `for (const ${texts.text} of ${result.text}.rows)`);
  for (const [position, column] of node.columns.entries()) {
    if (needed.has(column))
      bindColumn(column, decoded(indexed(texts, constant(position)), column.type, row, column.nullable), row);
  }
  return row;
}

export function openChange(node: Change, needed: Needed, frame: Frame): Frame {
  const lists = emitRowWise(node, frame);
  const [only] = lists;
  const all = only && lists.length === 1 ? only.text : `${arrayOf(lists).text}.flat()`;
  const change = frame.names.fresh('change');
  const row = inBlock(frame, `for (const ${change} of ${all})`);
  const width = node.columns.length - (writesIn(node)[0]?.included.length ?? 0);
  for (const [position, column] of node.columns.entries()) {
    const [part, at] = position < width ? [node.image, position] : ['included', position - width];
    const value = primary(`(${change}.${part}?.[${at}] ?? null)`);
    if (needed.has(column)) bindColumn(column, computed(value, { nullable: column.nullable }), row);
  }
  return row;
}

/** A DELETE, unlike PostgreSQL's TRUNCATE, tells whether there were rows, and keeps to the delete rules. */
export function emitTruncate(node: Truncate, outer: Frame, complete: Complete): void {
  const { table, restarts } = node;
  const frame = tracing({ node, use: 'truncate' }, outer);
  const result = saved(computed(changing(truncateSql(table), arrayOf([]), frame)), frame, 'changed');
  if (restarts) {
    const text = restartSql(table, restarts.column, restarts.start);
    frame.code.line(`${changing(text, arrayOf([]), frame).text};`);
  }
  tellTrace(frame, 'end', member(result, 'count'));
  completeIfNone(member(result, 'count').text, frame, complete);
}
