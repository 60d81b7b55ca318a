import * as arrayProblems from '../../diagnostics/catalogue/arrays.js';
import * as problems from '../../diagnostics/catalogue/expressions.js';
import { fail } from '../../diagnostics/reporter.js';
import { logical, not, unsupported } from '../../ir/build.js';
import { describeType } from '../../ir/describe-type.js';
import type { Expression } from '../../ir/index.js';
import { BOOLEAN, isInteger, sourceOf } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import { convert } from '../../values/convert.js';
import { type Context, siteAt } from '../context.js';
import { checkJson } from '../json/index.js';
import { checkCallExpression } from './calls.js';
import { checkCase } from './case.js';
import { checkCast } from './cast.js';
import { checkKeywordForm } from './keyword-forms.js';
import { checkLiteral, checkRegister } from './literals.js';
import { checkName, findKeywordColumn } from './names.js';
import { checkBinary, checkUnary } from './operators.js';
import { checkLogicalOperand, checkPredicate } from './predicates.js';
import { checkElement, checkField, checkMethodCall } from './selectors.js';
import { checkSequenceValue } from './sequences.js';
import { checkScalarSubquery } from './subqueries.js';

export function checkExpression(node: Ast.Expression, context: Context): Expression {
  switch (node.kind) {
    case 'number':
    case 'string':
    case 'hex':
    case 'boolean':
    case 'datetime':
    case 'null':
      return checkLiteral(node, context);
    case 'name':
      return checkName(node, context);
    case 'specialRegister':
      return checkRegister(node, context);
    case 'unary':
      return checkUnary(node, context);
    case 'binary':
      return checkBinary(node, context);
    case 'call':
      return checkCallExpression(node, context);
    case 'cast':
      return checkCast(node, context);
    case 'case':
      return checkCase(node, context);
    case 'subscript':
      return checkElement(node, context);
    case 'field':
      return checkField(node, context);
    case 'methodCall':
      return checkMethodCall(node, context);
    case 'subquery':
      return checkScalarSubquery(node, context);
    case 'sequenceValue':
      return checkSequenceValue(node, context);
    case 'logical':
      return logical(
        node.operator,
        node.operands.map((operand) => checkLogicalOperand(operand, context)),
      );
    case 'not':
      return not(checkLogicalOperand(node.operand, context));
    case 'comparison':
    case 'quantified':
    case 'between':
    case 'in':
    case 'like':
    case 'is':
    case 'distinctFrom':
    case 'exists':
      return checkPredicate(node, context);
    case 'jsonObject':
    case 'jsonArray':
    case 'jsonValue':
    case 'jsonQuery':
    case 'jsonExists':
      return checkJson(node, context);
    case 'keywordForm':
      return checkKeywordForm(node, context);

    // These have a meaning only in the places that look for them.
    case 'array':
    case 'arrayQuery':
      return fail(node.span, arrayProblems.misplacedArray('An array constructor'));
    case 'duration':
      return fail(node.span, problems.misplacedDuration());
    case 'marker':
      return context.markers?.read(node) ?? fail(node.span, problems.misplacedMarker());
    case 'hostVariable':
      return fail(node.span, problems.hostVariable(node.name.spelling));
    case 'default':
      return findKeywordColumn(node, context) ?? fail(node.span, problems.misplacedValue('DEFAULT'));
    case 'row':
      return fail(node.span, problems.misplacedValue('A list of values'));
    case 'cursor':
      return fail(node.span, problems.misplacedValue('A cursor constructor'));
  }
}

/** A search condition. The result is BOOLEAN. */
export function checkCondition(node: Ast.Expression, context: Context): Expression {
  const value = checkExpression(node, context);
  const type = sourceOf(value.type);
  if (value.type.kind === 'boolean') return value;
  if (type.kind === 'unknown') return unsupported(node.span, 'A condition of unknown type', [value], BOOLEAN);

  const castable = isInteger(type) || type.kind === 'decfloat' || type.kind === 'string';
  if (!castable && type.kind !== 'boolean' && type.kind !== 'untyped') {
    fail(node.span, problems.notACondition(describeType(value.type)));
  }
  return convert(value, BOOLEAN, 'cast', siteAt(context, node.span));
}

export const checkExpressions = (nodes: readonly Ast.Expression[], context: Context): Expression[] =>
  nodes.map((node) => checkExpression(node, context));
