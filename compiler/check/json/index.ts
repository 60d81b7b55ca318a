import { apply } from '../../ir/build.js';
import type { Expression } from '../../ir/index.js';
import { BOOLEAN } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Site } from '../../values/site.js';
import type { Context } from '../context.js';
import { checkJsonAggregate } from './aggregates.js';
import { checkConstructor } from './constructors.js';
import { checkPathFunction } from './extraction.js';
import { asDocument } from './operands.js';

export function checkJson(node: Ast.JsonObject | Ast.JsonArray | Ast.JsonPathFunction, context: Context): Expression {
  if (node.kind !== 'jsonObject' && node.kind !== 'jsonArray') return checkPathFunction(node, context);
  return node.aggregate ? checkJsonAggregate(node, context) : checkConstructor(node, context);
}

/** The predicate IS JSON. */
export function isJson(operand: Expression, { format, shape, uniqueKeys }: Ast.JsonTest, site: Site): Expression {
  const operands = [asDocument(operand, format, site)];
  return shape || uniqueKeys
    ? apply({ runtime: 'isJsonOfShape', total: true }, operands, BOOLEAN, [shape ?? null, uniqueKeys ?? false])
    : apply({ runtime: 'isJson', total: true }, operands, BOOLEAN);
}
