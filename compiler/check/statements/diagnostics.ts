import { unknownItem } from '../../diagnostics/catalogue/conditions.js';
import { fail } from '../../diagnostics/reporter.js';
import { didYouMean } from '../../diagnostics/suggest.js';
import { apply, integer, unsupported } from '../../ir/build.js';
import type { Expression, Operation, Statement } from '../../ir/index.js';
import { INTEGER } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Span } from '../../syntax/source.js';
import { compare } from '../../values/compare.js';
import { convert } from '../../values/convert.js';
import { varchar } from '../../values/strings/types.js';
import { quietly, siteAt } from '../context.js';
import { checkExpression } from '../expressions/index.js';
import { noteFeature } from '../features.js';
import { assignment, checkTarget } from './assignment.js';
import type { BodyContext } from './common.js';
import { findCursor, mayReadTables } from './cursor-names.js';
import { ITEMS, isOtherItem } from './diagnostics-items.js';

/** Db2 knows the size of a result when it opens the cursor, and only estimates it after other statements. */
function numberOfRows(node: Ast.GetDiagnostics, span: Span, context: BodyContext): Expression {
  const siblings = context.scope.labels?.list?.nodes ?? [];
  const before = siblings.slice(0, Math.max(siblings.indexOf(node), 0));
  const previous = before.findLast(({ kind }) => kind !== 'getDiagnostics');
  const cursor =
    previous?.kind === 'open' ? quietly(context, (quiet) => findCursor(previous.cursor, quiet)) : undefined;
  if (!cursor?.declared || node.stacked) return unsupported(span, 'DB2_NUMBER_ROWS anywhere but right after an OPEN');
  const operation: Operation = mayReadTables(cursor.declared)
    ? { runtime: 'openedRowsOfTables', session: true, awaits: true, volatile: true }
    : { runtime: 'openedRows', total: true, volatile: true };
  return apply(operation, [cursor.value], INTEGER);
}

function readItem({ name, span }: Ast.Identifier, node: Ast.GetDiagnostics, context: BodyContext): Expression {
  if (name === 'DB2_NUMBER_ROWS') return numberOfRows(node, span, context);
  const item = ITEMS.get(name);
  if (!item) {
    if (!isOtherItem(name)) fail(span, unknownItem(name, 'GET DIAGNOSTICS', didYouMean(name, ITEMS.keys())));
    return unsupported(span, `The diagnostics item ${name}`);
  }
  if (item.of === 'condition' && !node.condition) {
    fail(span, unknownItem(name, 'the statement', 'Write CONDITION 1 after GET DIAGNOSTICS.'));
  }
  if (item.of === 'statement' && node.condition) {
    fail(span, unknownItem(name, 'a condition', 'Read it in a GET DIAGNOSTICS without CONDITION.'));
  }
  const type = item.length === undefined ? INTEGER : varchar(item.length, context.settings);
  const stacked = node.stacked && context.scope.inHandler;
  const value: Expression = { kind: 'diagnostics', type, nullable: false, item: item.reads, name, stacked };
  return item.derive?.(value, siteAt(context, span)) ?? value;
}

/** A statement leaves at most one condition, so any other number is an error. */
function ofCondition(value: Expression, node: Ast.Expression | undefined, context: BodyContext): Expression {
  const number = node && checkExpression(node, context);
  if (!number || (number.kind === 'literal' && number.value === 1)) return value;
  const when = compare('=', number, integer(1), siteAt(context, node.span));
  const otherwise = apply({ runtime: 'invalidConditionNumber' }, [], value.type);
  return { kind: 'case', type: value.type, nullable: value.nullable, branches: [{ when, result: value }], otherwise };
}

export function checkGetDiagnostics(node: Ast.GetDiagnostics, context: BodyContext): Statement {
  if (node.stacked) noteFeature('GET STACKED DIAGNOSTICS', node.span, context);
  const assignments = node.items.map(({ target: targetNode, name }) => {
    const target = checkTarget(targetNode, context);
    const value = ofCondition(readItem(name, node, context), node.condition, context);
    return assignment(target, convert(value, target.type, 'retrieval', siteAt(context, targetNode.span)));
  });
  return { kind: 'get-diagnostics', assignments, span: node.span };
}
