// Queries become nested loops in the routine's own function. Each node opens its loops and tests, and returns the frame
// inside them, where the next node goes on with the current row.
import { andReads, type Needed } from '../../ir/columns.js';
import type { Column, CommonTable, Project, Query, Relation } from '../../ir/index.js';
import { openChange, openRemoteChange } from '../changes/index.js';
import type { Code } from '../code.js';
import { emitValue } from '../expressions/index.js';
import { emitWhen } from '../expressions/logic.js';
import { bindColumn } from '../expressions/value.js';
import type { Frame } from '../frame.js';
import { openAggregate } from './aggregate.js';
import { openCommonScan, openWith } from './common-tables.js';
import { openJoin } from './join.js';
import { openLimit } from './limit.js';
import { openLookup } from './lookup.js';
import { freshColumns } from './ownership.js';
import { openRecursion } from './recursion.js';
import { openRemote } from './remote.js';
import { openFunctionScan, openUnnest, openValues } from './scans.js';
import { openDistinct, openSetOperation } from './sets.js';
import { openSort } from './sort.js';
import { openWindow } from './window.js';

export { emitSubquery } from './subqueries.js';

/** What lasts as long as the outermost query. */
export interface QueryScope {
  /** Stands before its loops. */
  readonly declarations: Code;
  /** Each opens a scan of a common table. */
  readonly tables: Map<CommonTable, (columns: readonly Column[], needed: Needed, frame: Frame) => Frame>;
}

export const scopeOf = (frame: Frame): QueryScope =>
  frame.query ?? { declarations: frame.code.section(), tables: new Map() };

/** As on Db2, a value that nothing reads is not computed, and so cannot fail. */
function openProject(node: Project, needed: Needed, frame: Frame): Frame {
  const bindings = node.bindings.filter(({ column }) => needed.has(column));
  const row = openRows(node.input, andReads(needed, ...bindings.map(({ value }) => value)), frame);
  for (const { column, value } of bindings) {
    const result = emitValue(value, row);
    bindColumn(column, { ...result, hint: column.spelling || result.hint }, row);
  }
  return row;
}

/** Returns the frame whose code runs once for each row. */
export function openRows(node: Relation, needed: Needed, outer: Frame): Frame {
  const dropsRows = node.kind === 'filter' || node.kind === 'aggregate' || node.kind === 'limit';
  const frame: Frame = { ...outer, query: scopeOf(outer), ...(dropsRows && { inBatches: true }) };
  switch (node.kind) {
    case 'values':
      return openValues(node, needed, frame);
    case 'unnest':
      return openUnnest(node, needed, frame);
    case 'function':
      return openFunctionScan(node, needed, frame);
    case 'change':
      return openChange(node, needed, frame);
    case 'remote-change':
      return openRemoteChange(node, needed, frame);
    case 'remote':
      return openRemote(node, needed, frame);
    case 'common':
      return openCommonScan(node, needed, frame);
    case 'filter':
      return emitWhen(node.condition, openRows(node.input, andReads(needed, node.condition), frame));
    case 'project':
      return openProject(node, needed, frame);
    case 'sort':
      return openSort(node, needed, frame);
    case 'distinct':
      return openDistinct(node, needed, frame);
    case 'limit':
      return openLimit(node, needed, frame);
    case 'join':
      return openJoin(node, needed, frame);
    case 'lookup':
      return openLookup(node, needed, frame);
    case 'aggregate':
      return openAggregate(node, needed, frame);
    case 'window':
      return openWindow(node, needed, frame);
    case 'set-operation':
      return openSetOperation(node, needed, frame);
    case 'with':
      return openWith(node, needed, frame);
    case 'recursion':
      return openRecursion(node, needed, frame);
    case 'table':
    case 'unsupported':
      throw new Error(`a relation of the kind ${node.kind} should have been placed or reported before emitting`);
  }
}

export const openQuery = ({ relation, columns }: Query, frame: Frame): Frame =>
  openRows(relation, new Set(columns), frame);

/** Lets `consume` write, once, the code that runs for each row. That code must not change what the query reads. */
export function emitRows(query: Query, frame: Frame, consume: (frame: Frame) => void): void {
  for (const column of freshColumns(query)) frame.routine.ownedColumns.add(column);
  consume({ ...openQuery(query, frame), query: frame.query });
}
