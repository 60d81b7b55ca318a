// Either side of a predicate is a list of values. A single value is a list of one.

import * as problems from '../../diagnostics/catalogue/expressions.js';
import { nullComparison } from '../../diagnostics/catalogue/pitfalls.js';
import { fail } from '../../diagnostics/reporter.js';
import { logical, sharing, unsupported } from '../../ir/build.js';
import type { Comparison, Expression } from '../../ir/index.js';
import { BOOLEAN } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import { compare } from '../../values/compare.js';
import type { Site } from '../../values/site.js';
import { type Context, siteAt } from '../context.js';
import { checkExpression, checkExpressions } from './index.js';
import { fieldsOf } from './rows.js';
import { checkRowSubquery } from './subqueries.js';

type Operator = Comparison['operator'];
type Use = (values: readonly Expression[]) => Expression;

function sharingAll([first, ...rest]: readonly Expression[], use: Use): Expression {
  return first ? sharing(first, (shared) => sharingAll(rest, (others) => use([shared, ...others]))) : use([]);
}

export const checkOperands = (node: Ast.Expression, context: Context): Expression[] =>
  checkExpressions(node.kind === 'row' ? node.items : [node], context);

/** For a left side that is compared several times. */
export const sharingOperands = (node: Ast.Expression, context: Context, use: Use): Expression =>
  sharingAll(checkOperands(node, context), use);

/** The first pair that differs decides, as in a dictionary. */
function compareInOrder(
  operator: Operator,
  pairs: readonly (readonly [Expression, Expression])[],
  site: Site,
): Expression {
  const [first, ...rest] = pairs;
  if (!first) return logical('and', []);
  if (rest.length === 0) return compare(operator, ...first, site);
  return sharing(first[0], (left) =>
    sharing(first[1], (right) =>
      logical('or', [
        compare(operator.startsWith('<') ? '<' : '>', left, right, site),
        logical('and', [compare('=', left, right, site), compareInOrder(operator, rest, site)]),
      ]),
    ),
  );
}

export function compareRows(
  operator: Operator,
  left: readonly Expression[],
  right: readonly Expression[],
  site: Site,
): Expression {
  if (left.length !== right.length) fail(site.span, problems.unevenRows(left.length, right.length));
  if (left.length === 1 && left[0] && right[0]) return compare(operator, left[0], right[0], site);
  const pairs = left.map((value, position) => [value, right[position] ?? value] as const);
  const joinedBy = (kind: 'and' | 'or'): Expression =>
    logical(
      kind,
      pairs.map((pair) => compare(operator, ...pair, site)),
    );
  if (operator === '=' || operator === 'not-distinct') return joinedBy('and');
  if (operator === '<>' || operator === 'distinct') return joinedBy('or');
  return compareInOrder(operator, pairs, site);
}

function warnIfNull(operator: Operator, { kind, span }: Ast.Expression, { reporter }: Context): void {
  if (kind === 'null' && !operator.endsWith('distinct')) reporter.report(span, nullComparison(operator));
}

export function compareWith(
  operator: Operator,
  left: readonly Expression[],
  right: Ast.Expression,
  context: Context,
  site = siteAt(context, right.span),
): Expression {
  warnIfNull(operator, right, context);
  if (left.length === 1 || right.kind !== 'subquery')
    return compareRows(operator, left, checkOperands(right, context), site);
  const row = checkRowSubquery(right, context);
  if (row.type.kind === 'unknown')
    return unsupported(right.span, 'A query of unknown columns', [...left, row], BOOLEAN);
  return sharing(row, (shared) => compareRows(operator, left, fieldsOf(shared), site));
}

const MIRRORED: Partial<Record<Operator, Operator>> = { '<': '>', '<=': '>=', '>': '<', '>=': '<=' };

export function checkComparison(
  operator: Operator,
  { left, right, span }: Ast.Comparison | Ast.DistinctFrom,
  context: Context,
): Expression {
  const site = siteAt(context, span);
  warnIfNull(operator, left, context);
  warnIfNull(operator, right, context);
  if (left.kind === 'subquery' && right.kind === 'row') {
    return compareWith(MIRRORED[operator] ?? operator, checkOperands(right, context), left, context, site);
  }
  if (left.kind === 'row' || right.kind === 'row')
    return compareWith(operator, checkOperands(left, context), right, context, site);
  return compare(operator, checkExpression(left, context), checkExpression(right, context), site);
}
