import { misplacedArray } from '../../diagnostics/catalogue/arrays.js';
import { fail } from '../../diagnostics/reporter.js';
import type { Expression } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Context } from '../context.js';
import { checkAggregateCall, isAggregateCall } from '../queries/aggregates.js';
import { checkFunctionCall } from '../resolve/functions.js';
import { checkArrayFunction, findArrayFunction } from './array-functions.js';
import { nameText } from './names.js';

export function checkCallExpression(node: Ast.Call, context: Context): Expression {
  if (isAggregateCall(node)) return checkAggregateCall(node, context);
  const arrayFunction = findArrayFunction(node, context);
  if (!arrayFunction) return checkFunctionCall(node, context);
  if (arrayFunction.makesArray) fail(node.span, misplacedArray(nameText(node.name)));
  return checkArrayFunction(arrayFunction, node, context);
}
