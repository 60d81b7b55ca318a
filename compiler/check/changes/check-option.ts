// WITH CHECK OPTION. CASCADED checks the conditions of a view and of all below it, and LOCAL only the view's own.
import type { Expression } from '../../ir/index.js';
import { sameExpression } from '../queries/same-expression.js';
import type { ResolvedView } from '../resolve/objects.js';
import { type Base, findBase, readingAs, substituted } from './base.js';

function baseOf({ query }: ResolvedView): Base | undefined {
  const found = findBase(query.relation, () => false);
  return 'kind' in found ? undefined : found;
}

function allTests(base: Base | undefined): Expression[] {
  if (!base) return [];
  const values = readingAs(base.columns, base.table.columns);
  return base.tests.map((test) => substituted(test, values));
}

/** A query's tests move down into the views that it reads, so its own are those that the view below lacks. */
function ownTests(base: Base): Expression[] {
  const tests = allTests(base);
  for (const inherited of allTests(base.view && baseOf(base.view))) {
    const position = tests.findIndex((test) => sameExpression(test, inherited));
    if (position >= 0) tests.splice(position, 1);
  }
  return tests;
}

/** What a row that is written through the view must meet. The tests read the members of the table's `columns`. */
export function checkedTests(view: ResolvedView | undefined): Expression[] {
  const base = view && baseOf(view);
  if (!base) return [];
  if (view.checkOption === 'cascaded') return allTests(base);
  return [...checkedTests(base.view), ...(view.checkOption === 'local' ? ownTests(base) : [])];
}
