import { written } from '../../catalog/naming.js';
import { misplacedArray } from '../../diagnostics/catalogue/arrays.js';
import { fail } from '../../diagnostics/reporter.js';
import type { Statement } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Context } from '../context.js';
import { makesArray } from '../expressions/array-functions.js';
import { checkCall } from '../resolve/procedures.js';

/** A CALL outside any routine has no variables to pass, so it takes a constructor in every dialect. */
export function checkCallInBody(node: Ast.CallStatement, context: Context): Statement {
  const made =
    !context.settings.dialect.constructorsAsArguments &&
    node.args.find(({ value }) => makesArray(value, context))?.value;
  if (made) fail(made.span, misplacedArray(made.kind === 'call' ? written(made.name) : 'An array constructor'));
  return checkCall(node, context);
}
