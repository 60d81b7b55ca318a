// INSERT, UPDATE, DELETE and MERGE, as statements and in FINAL, NEW and OLD TABLE.
import * as problems from '../../diagnostics/catalogue/data-changes.js';
import { fail } from '../../diagnostics/reporter.js';
import { unsupported } from '../../ir/build.js';
import { columnsReadBy } from '../../ir/columns.js';
import type { ChangeStatement, Expression, Statement } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Context } from '../context.js';
import { columnFor } from '../queries/results.js';
import { scopesOf } from '../queries/row-scope.js';
import type { Derived } from '../queries/sources.js';
import { checkMayModify } from '../statements/data.js';
import { readingAs, substituted } from './base.js';
import { buildChange, type Draft } from './draft.js';
import { checkInsert } from './insert.js';
import { checkMerge } from './merge.js';
import { checkSearched } from './searched.js';

function checkDraft(node: Ast.DataChange, context: Context): Draft {
  if (node.kind === 'insert') return checkInsert(node, context);
  return node.kind === 'merge' ? checkMerge(node, context) : checkSearched(node, context);
}

function whenEmpty(node: Ast.DataChange, { source }: Draft): ChangeStatement['whenEmpty'] {
  if (node.kind === 'insert' && source.kind === 'values') return undefined;
  return 'currentOf' in node && node.currentOf ? 'error' : 'not-found';
}

export function checkDataChange(node: Ast.DataChange, context: Context): Statement {
  const draft = checkDraft(node, context);
  checkMayModify(node.span, context);
  const change = buildChange(draft, { image: 'new', columns: [] }, context);
  return { kind: 'change', change, whenEmpty: whenEmpty(node, draft), span: node.span };
}

export function checkChangedTable({ image, change, span }: Ast.ChangedTable, context: Context): Derived {
  // It would run once for each row of the enclosing query.
  if (scopesOf(context.rows).some(({ sources }) => sources.length > 0)) fail(span, problems.misplacedChange());
  if (change.kind === (image === 'old' ? 'insert' : 'delete')) {
    fail(span, problems.noSuchImage(image.toUpperCase(), change.kind.toUpperCase()));
  }
  const draft = checkDraft(change, context);
  checkMayModify(span, context);

  const { base, included, table } = draft.target;
  const before = [...(base?.columns ?? []), ...included];
  // MERGE may have rows with no old or no new values, and nothing checks the new rows of a view.
  const mayBeNull = change.kind === 'merge' || base?.isView === true;
  const columns = before.map((column) => columnFor(column, { ...column, nullable: column.nullable || mayBeNull }));
  const values = readingAs(before, columns);
  const changed = (value: Expression): Expression => {
    const isWindowed = [...columnsReadBy(value)].some((column) => !values.has(column));
    if (base && isWindowed) return unsupported(span, 'This column of a changed fullselect', [], value.type);
    return substituted(value, values);
  };
  return {
    relation: buildChange(draft, { image: image === 'old' ? 'old' : 'new', columns }, context),
    columns: table.columns.map((column) => ({ ...column, value: changed(column.value) })),
    open: table.open,
  };
}
