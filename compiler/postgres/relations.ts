import { readColumn } from '../ir/build.js';
import { andReads, type Needed, neededOf } from '../ir/columns.js';
import type { Expression, Filter, Limit, Project, Query, Relation, Sort } from '../ir/index.js';
import { writeAggregate, writeDistinct } from './aggregates.js';
import { writeConjuncts } from './conditions.js';
import { writeExpression } from './expressions.js';
import { writeJoin } from './joins.js';
import { forEachRow, type Scope } from './scope.js';
import { isLimited, over, printSelect, type Select, type Written, wrapped, writeOrder } from './select.js';
import { writeRecursion, writeSetOperation, writeWith } from './sets.js';
import { writeCommonScan, writeScan, writeUnnest, writeValues } from './sources.js';
import { isStorable } from './types.js';
import { untranslatable } from './untranslatable.js';
import { writeWindow } from './windows.js';

/** A SELECT that can take more tests and tables. */
export function writeOpen(node: Relation, needed: Needed, scope: Scope): Select {
  const select = writeRelation(node, needed, scope);
  return isLimited(select) ? wrapped(select, neededOf(node, needed), scope) : select;
}

export function filtered(select: Select, condition: Expression | undefined, scope: Scope): Select {
  const { where, passed } = writeConjuncts(condition, select.passed, scope);
  return { ...select, where: [...select.where, ...where], passed };
}

const writeFilter = ({ input, condition }: Filter, needed: Needed, scope: Scope): Select =>
  filtered(writeOpen(input, andReads(needed, condition), scope), condition, scope);

/** Each use of a column repeats its text, which nested select lists could otherwise double at every level. */
const LONGEST_TERM = 20_000;

function writeProject({ input, bindings }: Project, needed: Needed, scope: Scope): Select {
  const used = bindings.filter(({ column }) => needed.has(column));
  const select = writeRelation(input, andReads(needed, ...used.map(({ value }) => value)), scope);
  for (const { column, value } of used) {
    const written = writeExpression(value, forEachRow(over(select, scope)));
    scope.columns.set(
      column,
      isStorable(column.type) && written.text.length <= LONGEST_TERM ? written : untranslatable(),
    );
  }
  return select;
}

function writeSort({ input, keys }: Sort, needed: Needed, scope: Scope): Select {
  const select = writeOpen(input, andReads(needed, ...keys.map(({ value }) => value)), scope);
  return { ...select, order: [...writeOrder(keys, over(select, scope)), ...select.order] };
}

function writeLimit({ input, count, offset }: Limit, needed: Needed, scope: Scope): Select {
  const [limit, skipped] = [count, offset].map((value) => value && writeExpression(value, scope));
  return { ...writeOpen(input, needed, scope), ...(limit && { limit }), ...(skipped && { offset: skipped }) };
}

/** Gives the `needed` columns their terms in `scope`. */
export function writeRelation(node: Relation, needed: Needed, scope: Scope): Select {
  switch (node.kind) {
    case 'table':
      return writeScan(node, needed, scope);
    case 'common':
      return writeCommonScan(node, scope);
    case 'values':
      return writeValues(node, scope);
    case 'unnest':
      return writeUnnest(node, scope);
    case 'filter':
      return writeFilter(node, needed, scope);
    case 'project':
      return writeProject(node, needed, scope);
    case 'sort':
      return writeSort(node, needed, scope);
    case 'limit':
      return writeLimit(node, needed, scope);
    case 'distinct':
      return writeDistinct(node, needed, scope);
    case 'join':
      return writeJoin(node, needed, scope);
    case 'aggregate':
      return writeAggregate(node, needed, scope);
    case 'window':
      return writeWindow(node, needed, scope);
    case 'set-operation':
      return writeSetOperation(node, scope);
    case 'with':
      return writeWith(node, needed, scope);
    case 'recursion':
      return writeRecursion(node, scope);
    default:
      return untranslatable();
  }
}

export function writeQuery({ relation, columns }: Pick<Query, 'relation' | 'columns'>, scope: Scope): Written {
  if (!columns.every(({ type }) => isStorable(type))) return untranslatable();
  const select = writeRelation(relation, new Set(columns), scope);
  const outputs = columns.map((column) => writeExpression(readColumn(column), scope));
  return { query: printSelect(select, outputs), outputs };
}
