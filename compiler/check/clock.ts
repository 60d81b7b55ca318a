// Db2 reads the clock once for each statement, so that CURRENT DATE and CURRENT TIME agree, and all rows see one time.

import { newColumn, read, readColumn } from '../ir/build.js';
import type { Expression, Query, Relation, Statement, Variable } from '../ir/index.js';
import { type Rewriter, rewriteStatement } from '../ir/rewrite.js';
import { bottomUp, type Visit, walker } from '../ir/walk.js';
import { CLOCK_READING, READ_CLOCK } from '../values/datetime/clock.js';
import { crossJoin } from './queries/sources.js';
import { emptyBlock } from './statements/common.js';

const isReading = (node: Expression): boolean => node.kind === 'apply' && node.operation === READ_CLOCK;

/** Whether `visit` meets several readings, or one that a query might repeat. Inner statements do not count. */
function mayReadTwice(visit: Visit): boolean {
  let readings = 0;
  let hasQuery = false;
  visit(
    walker({
      expression: (node) => {
        if (isReading(node)) readings++;
      },
      relation: () => {
        hasQuery = true;
      },
      statement: () => false,
    }),
  );
  return readings > (hasQuery ? 0 : 1);
}

const readingFrom = (now: Expression): Rewriter => ({
  ...bottomUp({ expression: (node) => (isReading(node) ? now : node) }),
  statement: (node) => node,
});

function inCondition(condition: Expression | undefined): Expression | undefined {
  if (!condition || !mayReadTwice((walk) => walk.expression(condition))) return condition;
  const column = newColumn('now', CLOCK_READING);
  const body = readingFrom(readColumn(column)).expression(condition);
  return { kind: 'let', type: body.type, nullable: body.nullable, column, value: CLOCK_READING, body };
}

/** A cursor reads the clock when it is opened. */
function inCursor(query: Query | undefined): Query | undefined {
  if (!query || !mayReadTwice((walk) => walk.relation(query.relation))) return query;
  const column = newColumn('now', CLOCK_READING);
  const left: Relation = { kind: 'values', columns: [column], rows: [[CLOCK_READING]] };
  const right = readingFrom(readColumn(column)).relation(query.relation);
  return { ...query, relation: crossJoin(left, right) };
}

/** Makes a statement's own expressions share one reading. The statements inside it have had their turn. */
export function readingClockOnce(node: Statement): Statement {
  if (node.kind === 'loop') return { ...node, condition: inCondition(node.condition), until: inCondition(node.until) };
  if (node.kind === 'block') {
    return { ...node, cursors: node.cursors.map((cursor) => ({ ...cursor, query: inCursor(cursor.query) })) };
  }
  if (!mayReadTwice((walk) => rewriteStatement(node, walk))) return node;
  const { span } = node;
  const variable: Variable = { name: 'NOW', spelling: 'now', type: CLOCK_READING.type, span };
  const body = [rewriteStatement(node, readingFrom(read(variable)))];
  return { ...emptyBlock(span), declarations: [{ variable, value: CLOCK_READING }], body };
}
