// The words that SET takes in place of a value.

import { written } from '../../catalog/naming.js';
import { unsupported } from '../../ir/build.js';
import type { Expression, Target } from '../../ir/index.js';
import type * as Ast from '../../syntax/ast/index.js';
import { initialValueOf } from '../definitions/globals.js';
import { definitionOf } from '../definitions/table-definition.js';
import { isShape } from '../definitions/table-shape.js';
import type { BodyContext } from './common.js';

/** Only a global variable and a column of a trigger's new row have a default. */
function defaultOf(target: Target, context: BodyContext): Expression | undefined {
  if (target.kind === 'global') return initialValueOf(target.variable, context);
  const table = context.scope.owner.trigger?.table;
  if (target.kind !== 'field' || !table || !isShape(table)) return undefined;
  const { type } = target.row;
  const isNewRow = type.kind === 'row' && type.fields === table.columns;
  const column = isNewRow ? definitionOf(table).columns[target.position] : undefined;
  return column?.identity ? undefined : column?.default;
}

/** Undefined if the node is an ordinary expression. Db2 for i also has two words for extended indicators. */
export function checkKeywordValue(target: Target, node: Ast.Expression, context: BodyContext): Expression | undefined {
  const refusal = (word: string): Expression => unsupported(node.span, `Assigning ${word} here`, [], target.type);
  if (node.kind === 'default') return defaultOf(target, context) ?? refusal('DEFAULT');
  const word = node.kind === 'name' ? written(node) : '';
  return /^SQLIND_(DEFAULT|UNASSIGNED)$/.test(word) ? refusal(word) : undefined;
}
