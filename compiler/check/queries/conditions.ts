import { logical } from '../../ir/build.js';
import { conjunctsOf } from '../../ir/conjuncts.js';
import { hazardsOf } from '../../ir/effects/hazards.js';
import type { Expression, Relation } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Context } from '../context.js';
import { checkCondition } from '../expressions/index.js';

const canFail = (node: Expression): boolean => hazardsOf((walk) => walk.expression(node)).fails;

/**
 * SQL leaves the order of the tests open, and Db2 usually runs the simple ones first. So those that cannot fail come
 * first here, as in `10 / n > 1 AND n <> 0`. The planner may then move them without changing which errors occur.
 */
export function checkRowCondition(node: Ast.Expression, context: Context): Expression {
  const tests = conjunctsOf(checkCondition(node, context));
  return logical('and', [...tests.filter((test) => !canFail(test)), ...tests.filter(canFail)]);
}

export const filtered = (input: Relation, condition: Expression | undefined): Relation =>
  condition ? { kind: 'filter', input, condition } : input;
