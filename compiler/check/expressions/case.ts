import * as problems from '../../diagnostics/catalogue/expressions.js';
import { fail } from '../../diagnostics/reporter.js';
import { anyNullable, literal } from '../../ir/build.js';
import { describeType } from '../../ir/describe-type.js';
import type { Expression } from '../../ir/index.js';
import { UNTYPED } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import { commonType } from '../../values/common-type.js';
import { convert } from '../../values/convert.js';
import { type Context, siteAt } from '../context.js';
import { checkCondition, checkExpression } from './index.js';
import { compareWith, sharingOperands } from './row-comparison.js';

function choose(node: Ast.Case, checkWhen: (when: Ast.Expression) => Expression, context: Context): Expression {
  const site = siteAt(context, node.span);
  const checked = node.branches.map(({ when, result }) => ({
    when: checkWhen(when),
    result: checkExpression(result, context),
    span: result.span,
  }));
  const fallback = node.otherwise ? checkExpression(node.otherwise, context) : literal(null, UNTYPED);

  const results = [...checked.map(({ result }) => result), fallback];
  if (results.every(({ kind, type }) => kind === 'literal' && type.kind === 'untyped')) {
    fail(node.span, problems.allResultsNull());
  }
  const types = results.map(({ type }) => type);
  const type = commonType(types, site);
  if (!type) {
    const names = new Set(types.filter(({ kind }) => kind !== 'untyped').map(describeType));
    fail(node.span, problems.incompatibleResults([...names].join(', ')));
  }

  const branches = checked.map((branch) => ({ ...branch, result: convert(branch.result, type, 'implicit', site) }));
  const otherwise = convert(fallback, type, 'implicit', site);
  const nullable = otherwise.nullable || anyNullable(branches.map(({ result }) => result));
  return { kind: 'case', type, nullable, branches, otherwise, span: node.otherwise?.span };
}

export function checkCase(node: Ast.Case, context: Context): Expression {
  if (!node.operand) return choose(node, (when) => checkCondition(when, context), context);
  return sharingOperands(node.operand, context, (subject) =>
    choose(node, (when) => compareWith('=', subject, when, context), context),
  );
}
