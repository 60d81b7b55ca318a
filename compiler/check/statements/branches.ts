import { newColumn, readColumn } from '../../ir/build.js';
import type { Expression, If, Statement } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import { textLiteral } from '../../values/strings/literal.js';
import { checkCondition, checkExpression } from '../expressions/index.js';
import { compareWith } from '../expressions/row-comparison.js';
import { type BodyContext, recovering } from './common.js';
import { checkStatements } from './index.js';

const checkBranches = (
  branches: readonly Ast.Branch[],
  context: BodyContext,
  checkWhen = (when: Ast.Expression): Expression => checkCondition(when, context),
): If['branches'] =>
  branches.map(({ when, body }) => ({
    when: recovering(when, context, () => checkWhen(when)),
    body: checkStatements(body, context),
    span: when.span,
  }));

export const checkIf = ({ branches, otherwise = [], span }: Ast.If, context: BodyContext): Statement => ({
  kind: 'if',
  subject: undefined,
  branches: checkBranches(branches, context),
  otherwise: checkStatements(otherwise, context),
  span,
});

const caseNotFound = ({ span }: Ast.CaseStatement, { settings }: BodyContext): Statement => ({
  kind: 'signal',
  sqlstate: textLiteral('20000', settings),
  sqlcode: -773,
  message: textLiteral('No branch of the CASE statement matches, and it has no ELSE', settings),
  span,
});

export function checkCaseStatement(node: Ast.CaseStatement, context: BodyContext): Statement {
  const { operand, span } = node;
  const value = operand && recovering(operand, context, () => checkExpression(operand, context));
  const subject = value && { column: newColumn('subject', value), value };
  const matches = subject && ((when: Ast.Expression) => compareWith('=', [readColumn(subject.column)], when, context));
  const branches = checkBranches(node.branches, context, matches);
  const otherwise = node.otherwise ? checkStatements(node.otherwise, context) : [caseNotFound(node, context)];
  return { kind: 'if', subject, branches, otherwise, span };
}
