import { lastPart } from '../../catalog/naming.js';
import { misplacedArray } from '../../diagnostics/catalogue/arrays.js';
import { fail } from '../../diagnostics/reporter.js';
import type { Expression } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Context } from '../context.js';
import { checkAggregateCall, isAggregateCall } from '../queries/aggregates.js';
import { scopesOf } from '../queries/row-scope.js';
import { checkFunctionCall } from '../resolve/functions.js';
import { checkArrayFunction, findArrayFunction } from './array-functions.js';
import { nameText } from './names.js';

const TAKES_TABLE = /^(RRN|RID|RID_BIT|(DATA|DB)PARTITION(NAME|NUM)|NODE(NAME|NUMBER)|HASHED_VALUE|HASH_ROW)$/;

/** RRN and its kin name a table of the query in place of a value. */
function withoutTableArgument(node: Ast.Call, context: Context): Ast.Call {
  const value = node.args[0]?.value;
  if (value?.kind !== 'name' || !TAKES_TABLE.test(lastPart(node.name).name)) return node;
  const { name } = lastPart(value);
  const isTable = scopesOf(context.rows).some(({ sources }) => sources.some((source) => source.name === name));
  return isTable ? { ...node, args: [] } : node;
}

export function checkCallExpression(node: Ast.Call, context: Context): Expression {
  if (isAggregateCall(node)) return checkAggregateCall(node, context);
  const arrayFunction = findArrayFunction(node, context);
  if (!arrayFunction) return checkFunctionCall(withoutTableArgument(node, context), context);
  if (arrayFunction.makesArray) fail(node.span, misplacedArray(nameText(node.name)));
  return checkArrayFunction(arrayFunction, node, context);
}
