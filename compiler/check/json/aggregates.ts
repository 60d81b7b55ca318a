// JSON_ARRAYAGG and JSON_OBJECTAGG collect their parts in an array, and then work as the constructors do.
import type { FoldRequest } from '../../builtins/aggregates/define.js';
import type { Expression } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Context } from '../context.js';
import { checkSortKey } from '../queries/order.js';
import { addFold, insideAggregate, summaryFor } from '../queries/summary.js';
import { assemble, checkParts } from './constructors.js';
import { arrayOf, jsonType } from './operands.js';

export function checkJsonAggregate(node: Ast.JsonObject | Ast.JsonArray, context: Context): Expression {
  const name = node.kind === 'jsonObject' ? 'JSON_OBJECTAGG' : 'JSON_ARRAYAGG';
  const inner = insideAggregate(context);
  const operands = checkParts(node, inner);
  const orderBy = node.kind === 'jsonArray' ? node.orderBy.map((key) => checkSortKey(key, inner)) : [];
  const { folds } = summaryFor(name, operands, node.span, context);
  const request: FoldRequest = {
    function: { kind: 'array', ofNoRows: 'null' },
    operands,
    type: arrayOf(jsonType(context)),
  };
  const parts = addFold(folds, request, { distinct: false, filter: undefined, orderBy }, name, context, node.span);
  return assemble(parts, node, context);
}
