import { lastPart, written } from '../../catalog/naming.js';
import { misplacedArray } from '../../diagnostics/catalogue/arrays.js';
import { wrongKindOfFunction } from '../../diagnostics/catalogue/routines.js';
import { fail } from '../../diagnostics/reporter.js';
import type { Expression } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Context } from '../context.js';
import { checkAggregateCall, isAggregateCall } from '../queries/aggregates.js';
import { ancestryOf } from '../queries/hierarchy.js';
import { scopesOf } from '../queries/row-scope.js';
import { findCandidates } from '../resolve/candidates.js';
import { checkFunctionCall } from '../resolve/functions.js';
import { systemNameOf } from '../resolve/system-names.js';
import { checkArrayFunction, findArrayFunction } from './array-functions.js';

const TAKES_TABLE = /^(RRN|RID|RID_BIT|(DATA|DB)PARTITION(NAME|NUM)|NODE(NAME|NUMBER)|HASHED_VALUE|HASH_ROW)$/;

/** RRN and its kin name a table of the query in place of a value. */
function withoutTableArgument(node: Ast.Call, context: Context): Ast.Call {
  const value = node.args[0]?.value;
  if (value?.kind !== 'name' || !TAKES_TABLE.test(lastPart(node.name).name)) return node;
  const { name } = lastPart(value);
  const isTable = scopesOf(context.rows).some(({ sources }) => sources.some((source) => source.name === name));
  return isTable ? { ...node, args: [] } : node;
}

function checkPathCall(node: Ast.Call, context: Context): Expression | undefined {
  const [operand, separator, ...more] = node.args;
  if (systemNameOf(node.name) !== 'SYS_CONNECT_BY_PATH' || !operand || !separator || more.length > 0) return undefined;
  return ancestryOf(context)?.path?.(operand.value, separator.value);
}

export function checkCallExpression(node: Ast.Call, context: Context): Expression {
  const path = checkPathCall(node, context);
  if (path) return path;
  if (systemNameOf(node.name) === 'UNNEST' && findCandidates('function', node.name, context).routines.length === 0)
    fail(node.name.span, wrongKindOfFunction('UNNEST', true));
  if (isAggregateCall(node)) return checkAggregateCall(node, context);
  const arrayFunction = findArrayFunction(node, context);
  if (!arrayFunction) return checkFunctionCall(withoutTableArgument(node, context), context);
  if (arrayFunction.makesArray) fail(node.span, misplacedArray(written(node.name)));
  return checkArrayFunction(arrayFunction, node, context);
}
