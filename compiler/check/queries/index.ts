import type { Query, SqlType } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import { varchar } from '../../values/strings/types.js';
import { withLocks } from '../changes/positions.js';
import { type Context, siteAt } from '../context.js';
import { withCommonTables } from './common-tables.js';
import { limited, sortedResult } from './order.js';
import { withTypes } from './results.js';
import { checkSelect } from './select.js';
import { checkSetOperation } from './set-operations.js';
import { checkValues } from './values.js';

/** `wanted` are the types of the targets. They allow and type ARRAY_AGG, and type a bare NULL. */
export function checkQuery(node: Ast.Query, context: Context, wanted: readonly SqlType[] = []): Query {
  const query = checkQueryBody(node, context, wanted);
  const types = query.columns.map(({ type }, position) =>
    type.kind === 'untyped' ? (wanted[position] ?? varchar(1, context.settings)) : type,
  );
  return withTypes(node.forUpdate ? withLocks(query) : query, types, 'implicit', siteAt(context, node.span));
}

/** A bare NULL stays untyped, for the enclosing query to type. */
export function checkQueryBody(node: Ast.QueryBody, context: Context, wanted: readonly SqlType[] = []): Query {
  switch (node.kind) {
    case 'select':
      return checkSelect(node, [], context, wanted);
    case 'values':
      return checkValues(node, context);
    case 'setOperation':
      return checkSetOperation(node, context);
    case 'query':
      return withCommonTables(node.with, context, (inner) => {
        const { body, orderBy, span } = node;
        const query =
          body.kind === 'select'
            ? checkSelect(body, orderBy, inner, wanted)
            : sortedResult(checkQueryBody(body, inner, wanted), orderBy, inner);
        return { ...query, relation: limited(query.relation, node, inner), span };
      });
  }
}
