import { columnsOf, isLateral, ownColumns } from '../ir/columns.js';
import { conjunctsOf } from '../ir/conjuncts.js';
import { isRepeatable } from '../ir/effects/repeatable.js';
import type { Column, Expression, Join, Relation } from '../ir/index.js';
import { walker } from '../ir/walk.js';
import { dropsRows, expressionsOf, failsForSome, localColumns, readsAny, type Split, type Splitter } from './split.js';

const isAllInSql = (parts: Split): boolean => !dropsRows(parts) && localColumns(parts).length === 0;

/** Two uses of one view share the columns inside it, so the steps of one side would read the other's values. */
function sharesColumns({ left, right }: Join): boolean {
  const defined = new Set<Column>();
  walker({ relation: (node) => ownColumns(node).map((column) => defined.add(column)) }).relation(left);
  return columnsOf(right).some((column) => defined.has(column));
}

export const relatesSides = (test: Expression, { left, right }: Join): boolean =>
  readsAny(test, columnsOf(left)) && readsAny(test, columnsOf(right));

function splitInner(node: Join, left: Split, right: Split, splitter: Splitter): Split | undefined {
  const isShared = sharesColumns(node);
  if (isShared && !(isAllInSql(left) && isAllInSql(right))) return undefined;
  // The right side's own tests would meet the rows that the left side's steps drop.
  if (dropsRows(left) && isLateral(node)) return undefined;
  const core: Join = { ...node, left: left.core, right: right.core, condition: undefined };
  const product = splitter.with({ core, steps: isShared ? [] : [...left.steps, ...right.steps] }, core);
  const tests = conjunctsOf(node.condition);
  const joined = product && splitter.filtered(product, tests);
  const keys = tests.filter((test) => relatesSides(test, node));
  const isLocal = (test: Expression): boolean =>
    joined?.steps.some((step) => step.kind === 'test' && step.test === test) ?? true;
  // The database would send every pair of rows.
  return keys.length > 0 && keys.every(isLocal) ? undefined : joined;
}

/** A cursor's one reading of the clock stays in generated code, and so does all that is computed from it. */
const readsClock = (node: Relation): boolean =>
  node.kind === 'values' && node.rows.flat().some((value) => value.kind === 'apply' && value.operation.volatile);

export function splitJoin(node: Join, splitter: Splitter): Split | undefined {
  const [left, right] = [splitter.split(node.left), splitter.split(node.right)];
  if (!left || !right || readsClock(node.left)) return undefined;
  // The steps will run once for each row of the join.
  const values = [...left.steps, ...right.steps].flatMap(expressionsOf);
  if (!values.every((value) => isRepeatable(value, splitter.program))) return undefined;
  if (node.type === 'inner') return splitInner(node, left, right, splitter);

  const keepsSteps = node.type !== 'full' && !sharesColumns(node);
  if (!isAllInSql(right) || (!keepsSteps && !isAllInSql(left))) return undefined;
  if (node.condition && dropsRows(left) && failsForSome(node.condition, columnsOf(node))) return undefined;
  const core: Join = { ...node, left: left.core, right: right.core };
  return splitter.with({ core, steps: keepsSteps ? left.steps : [] }, core);
}
