import type { Needed } from '../../ir/columns.js';
import type { Column, Query, Relation, Remote } from '../../ir/index.js';
import { bindColumn, computed, saved } from '../expressions/value.js';
import { type Frame, inBlock } from '../frame.js';
import { awaited, call, constant, indexed, type Js, member, primary } from '../js.js';
import { SESSION } from '../routine-scope.js';
import { decoded, emitParameters } from '../wire.js';
import { openQuery } from './index.js';

/** A column can be null although its table's is not, above an outer join or a grouping set. */
function bindRow(values: Js, columns: readonly Column[], needed: Needed, row: Frame): Frame {
  for (const [position, column] of columns.entries()) {
    if (!needed.has(column)) continue;
    bindColumn(
      column,
      { ...decoded(indexed(values, constant(position)), column.type, row), hint: column.spelling || 'value' },
      row,
    );
  }
  return row;
}

function loopOver(rows: Js, node: Remote, needed: Needed, frame: Frame): Frame {
  const values = primary(frame.names.fresh('row'));
  return bindRow(values, node.columns, needed, inBlock(frame, `for (const ${values.text} of ${rows.text})`));
}

const statementOf = ({ text }: Remote, { module }: Frame): Js => module.constant({ text }, 'query');

function allRows(node: Remote, frame: Frame): Js {
  const run = `${SESSION.text}.database.${node.locks ? 'change' : 'query'}`;
  const result = awaited(call(run, statementOf(node, frame), emitParameters(node, frame)));
  return node.locks ? member(result, 'rows') : result;
}

export function openRemote(node: Remote, needed: Needed, frame: Frame): Frame {
  if (frame.inBatches && !node.locks && !node.isOneRow) {
    const batches = call(`${SESSION.text}.database.batches`, statementOf(node, frame), emitParameters(node, frame));
    const batch = primary(frame.names.fresh('batch'));
    return loopOver(batch, node, needed, inBlock(frame, `for await (const ${batch.text} of ${batches.text})`));
  }
  const rows = allRows(node, frame);
  if (!node.isOneRow) return loopOver(rows, node, needed, frame);
  return bindRow(saved(computed(indexed(rows, constant(0))), frame, 'row'), node.columns, needed, frame);
}

/** The `remote` whose rows a relation only adds values to, and the relation over one row of it. */
function overRemote(node: Relation): [remote: Remote, rest: Relation] | undefined {
  if (node.kind === 'remote') return [node, { kind: 'values', columns: [], rows: [[]] }];
  if (node.kind !== 'project') return undefined;
  const found = overRemote(node.input);
  return found && [found[0], { ...node, input: found[1] }];
}

export interface OnlyRow {
  /** Truthy if there is a row. */
  readonly found: Js;
  /** Opens the block that runs if there is, in which the query's columns have their values. */
  open(): Frame;
}

/** Runs a query that may give one row at most, with no loop. Undefined unless the database chooses the rows alone. */
export function fetchOnlyRow(query: Query, frame: Frame): OnlyRow | undefined {
  const [remote, relation] = overRemote(query.relation) ?? [];
  if (!remote || !relation) return undefined;
  const found = saved(computed(frame.module.call('onlyRow', allRows(remote, frame))), frame, 'row');
  const bind = (row: Frame): Frame => bindRow(found, remote.columns, new Set(remote.columns), row);
  return { found, open: () => openQuery({ ...query, relation }, bind(inBlock(frame, `if (${found.text})`))) };
}
