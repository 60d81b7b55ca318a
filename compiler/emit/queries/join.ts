import { andReads, freeColumns, type Needed, neededOf } from '../../ir/columns.js';
import type { Column, Expression, Join } from '../../ir/index.js';
import { emitWhen } from '../expressions/logic.js';
import { computed, named, saved } from '../expressions/value.js';
import { type Frame, inBlock, reserved } from '../frame.js';
import { NULL, primary } from '../js.js';
import { openRows } from './index.js';
import { buildIndex, matchLoop } from './lookup.js';
import { countingLoop, Store, valuesOf } from './store.js';
import { emitFound } from './subqueries.js';

const where = (condition: Expression | undefined, row: Frame): Frame => (condition ? emitWhen(condition, row) : row);

/** Both sides keep their rows, so the result is stored: the matches, and then what no match has marked. */
function openFullJoin(node: Join, needed: Needed, frame: Frame): Frame {
  const { left, right, condition, keys = [] } = node;
  const [leftKept, rightKept] = [neededOf(left, needed), neededOf(right, needed)];
  const rightColumns = neededOf(right, andReads(needed, condition));
  const indexed = buildIndex(right, keys, rightColumns, frame, frame);
  const marks = saved(computed(primary(`new Array(${indexed.store.count}).fill(false)`)), frame, 'matched');
  const result = new Store([...leftKept, ...rightKept], frame, { isUnbounded: true });

  const leftRow = openRows(left, andReads(needed, condition, ...keys.map(({ probe }) => probe)), frame);
  const start = saved(computed(primary(result.count)), leftRow, 'start');
  const [at, candidate] = matchLoop(indexed, leftRow);
  const match = where(condition, indexed.store.restore(rightColumns, at, candidate));
  match.code.line(`${marks.text}[${at.text}] = true;`);
  result.add(match);
  result.add(inBlock(leftRow, `if (${result.count} === ${start.text})`), valuesOf(leftKept, leftRow));

  const [index, rightRow] = countingLoop(indexed.store.count, frame);
  const lone = indexed.store.restore(rightKept, index, inBlock(rightRow, `if (!${marks.text}[${index.text}])`));
  result.add(lone, [...leftKept.map(() => NULL), ...valuesOf(rightKept, lone)]);
  return result.scan(frame);
}

export function openJoin(node: Join, needed: Needed, frame: Frame): Frame {
  if (node.type === 'full') return openFullJoin(node, needed, frame);
  const { left, right, condition } = node;
  const before = reserved(frame);
  const leftRow = openRows(
    left,
    andReads([...needed, ...freeColumns((walk) => walk.relation(right))], condition),
    frame,
  );
  const openMatches = (wanted: Iterable<Column>, at: Frame): Frame =>
    where(condition, openRows(right, andReads(wanted, condition), at));
  if (node.type === 'inner') return openMatches(needed, leftRow);

  const kept = neededOf(right, needed);
  if (node.type === 'exception') {
    const found = emitFound((at) => openMatches([], at), leftRow);
    for (const column of kept) frame.columns.set(column, named('null', true));
    return inBlock(leftRow, `if (!${found.text})`);
  }
  // The matches of one left row, or a row of nulls. The lists are used again for the next.
  const matches = new Store(kept, before);
  leftRow.code.line(`${matches.count} = 0;`);
  matches.add(openMatches(kept, leftRow));
  matches.add(inBlock(leftRow, `if (${matches.count} === 0)`), []);
  return matches.scan(leftRow);
}
