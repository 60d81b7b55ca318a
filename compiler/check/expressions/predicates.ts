import * as problems from '../../diagnostics/catalogue/expressions.js';
import { fail } from '../../diagnostics/reporter.js';
import { apply, isNull, literal, logical, not, OPPOSITES, orElse, readColumn, unsupported } from '../../ir/build.js';
import { describeType } from '../../ir/describe-type.js';
import type { Expression } from '../../ir/index.js';
import { BOOLEAN } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import { like } from '../../values/strings/operators.js';
import { type Context, siteAt } from '../context.js';
import { isJson } from '../json/index.js';
import { checkQuery } from '../queries/index.js';
import { systemNameOf } from '../resolve/system-names.js';
import { checkCondition, checkExpression } from './index.js';
import { checkComparison, checkOperands, compareRows, compareWith, sharingOperands } from './row-comparison.js';

const negatedIf = (negated: boolean, condition: Expression): Expression => (negated ? not(condition) : condition);

/** `x < ALL (…)` is `NOT (x >= ANY (…))`. */
function checkQuantified(node: Omit<Ast.Quantified, 'kind'>, context: Context): Expression {
  const all = node.quantifier === 'all';
  const anyRow = sharingOperands(node.left, context, (left) => {
    const { relation, columns, open } = checkQuery(node.query, context);
    if (!open && left.length === 1 && columns.length > 1)
      fail(node.query.span, problems.severalColumns(columns.length));
    const condition = open
      ? unsupported(node.span, 'A query of unknown columns', left, BOOLEAN)
      : compareRows(
          all ? OPPOSITES[node.operator] : node.operator,
          left,
          columns.map(readColumn),
          siteAt(context, node.span),
        );
    return { kind: 'any-row', type: BOOLEAN, nullable: condition.nullable, relation, condition };
  });
  return negatedIf(all, anyRow);
}

function checkIn({ operand, items, span }: Ast.InList, context: Context): Expression {
  const [first] = items;
  if (items.length === 1 && first?.kind === 'subquery') {
    return checkQuantified({ operator: '=', quantifier: 'any', left: operand, query: first.query, span }, context);
  }
  return sharingOperands(operand, context, (left) =>
    logical(
      'or',
      items.map((item) => compareWith('=', left, item, context)),
    ),
  );
}

const checkBetween = ({ operand, low, high }: Ast.Between, context: Context): Expression =>
  sharingOperands(operand, context, (left) =>
    logical('and', [compareWith('>=', left, low, context), compareWith('<=', left, high, context)]),
  );

const checkLike = ({ operand, pattern, escape: escapeNode, span }: Ast.Like, context: Context): Expression =>
  like(
    checkExpression(operand, context),
    checkExpression(pattern, context),
    escapeNode && checkExpression(escapeNode, context),
    siteAt(context, span),
  );

function checkCursorTest({ operand, test, span }: Ast.Is, context: Context): Expression {
  const cursor = checkExpression(operand, context);
  if (cursor.type.kind !== 'cursor' && cursor.type.kind !== 'unknown') {
    fail(span, problems.notACursor(`IS ${test.toUpperCase()}`, describeType(cursor.type)));
  }
  const runtime = test === 'open' ? 'cursorIsOpen' : 'cursorIsFound';
  return apply({ runtime, takesNull: true, total: true, volatile: true }, [cursor], BOOLEAN);
}

const isTrue = (value: Expression): Expression => (value.nullable ? orElse(value, literal(false, BOOLEAN)) : value);

const VALUE_KINDS: readonly Ast.Expression['kind'][] = [
  'name',
  'field',
  'subscript',
  'methodCall',
  'call',
  'cast',
  'case',
  'subquery',
  'marker',
  'jsonValue',
  'null',
];

/** An operand of NOT, AND or OR. Elsewhere it makes no difference whether a condition is false or unknown. */
export function checkLogicalOperand(node: Ast.Expression, context: Context): Expression {
  const condition = checkCondition(node, context);
  const isPredicate =
    !VALUE_KINDS.includes(node.kind) || (node.kind === 'call' && systemNameOf(node.name) === 'REGEXP_LIKE');
  return isPredicate || !context.settings.dialect.valuesAreTestedForTrue ? condition : isTrue(condition);
}

function checkIs(node: Ast.Is, context: Context): Expression {
  switch (node.test) {
    case 'null': {
      // A list of values IS NOT NULL only if none of them is.
      const tests = checkOperands(node.operand, context).map((value) => negatedIf(node.negated, isNull(value)));
      return logical('and', tests);
    }
    case 'true':
    case 'false': {
      const value = negatedIf(node.test === 'false', checkCondition(node.operand, context));
      return negatedIf(node.negated, isTrue(value));
    }
    case 'json':
      return negatedIf(
        node.negated,
        isJson(checkExpression(node.operand, context), node.json ?? {}, siteAt(context, node.span)),
      );
    default:
      return negatedIf(node.negated, checkCursorTest(node, context));
  }
}

export function checkPredicate(node: Exclude<Ast.Predicate, Ast.Logical | Ast.Not>, context: Context): Expression {
  switch (node.kind) {
    case 'comparison':
      return checkComparison(node.operator, node, context);
    case 'distinctFrom':
      return checkComparison(node.negated ? 'not-distinct' : 'distinct', node, context);
    case 'quantified':
      return checkQuantified(node, context);
    case 'between':
      return negatedIf(node.negated, checkBetween(node, context));
    case 'in':
      return negatedIf(node.negated, checkIn(node, context));
    case 'like':
      return negatedIf(node.negated, checkLike(node, context));
    case 'is':
      return checkIs(node, context);
    case 'exists':
      return { kind: 'exists', type: BOOLEAN, nullable: false, relation: checkQuery(node.query, context).relation };
  }
}
