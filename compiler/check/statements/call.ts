import { misplacedArray } from '../../diagnostics/catalogue/arrays.js';
import { fail } from '../../diagnostics/reporter.js';
import type { Statement } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Context } from '../context.js';
import { findArrayFunction } from '../expressions/array-functions.js';
import { nameText } from '../expressions/names.js';
import { checkCall } from '../resolve/procedures.js';

function refuseArrayValue({ value }: Ast.Argument, context: Context): void {
  if (value.kind === 'array' || value.kind === 'arrayQuery') fail(value.span, misplacedArray('An array constructor'));
  if (value.kind === 'call' && findArrayFunction(value, context)?.makesArray)
    fail(value.span, misplacedArray(nameText(value.name)));
}

/** A CALL outside any routine has no variables to pass, so it takes a constructor in every dialect. */
export function checkCallInBody(node: Ast.CallStatement, context: Context): Statement {
  if (!context.settings.dialect.constructorsAsArguments)
    for (const argument of node.args) refuseArrayValue(argument, context);
  return checkCall(node, context);
}
