import { newColumn } from '../../ir/build.js';
import { INTEGER } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Context } from '../context.js';
import { checkCondition, checkExpression } from '../expressions/index.js';
import { withSources } from './row-scope.js';
import { exposed, type From, unsupportedAround } from './sources.js';

const PSEUDO_COLUMNS = ['LEVEL', 'CONNECT_BY_ISCYCLE', 'CONNECT_BY_ISLEAF'];

/** CONNECT BY is checked, but not built. */
export function checkHierarchy(node: Ast.Hierarchy | undefined, from: From, context: Context): From {
  if (!node) return from;
  const { startWith, connectBy, orderSiblingsBy, span } = node;
  const taken = from.sources.flatMap(({ columns }) => columns.map(({ name }) => name));
  const columns = PSEUDO_COLUMNS.filter((name) => !taken.includes(name)).map((name) => ({
    ...exposed(newColumn(name, { type: INTEGER, nullable: false })),
    hidden: true,
  }));
  const sources = [...from.sources, { name: undefined, columns, open: false }];
  const inner = withSources(context, sources);
  const operands = [
    ...(startWith ? [checkCondition(startWith, inner)] : []),
    checkCondition(connectBy, inner),
    ...orderSiblingsBy.map((key) => checkExpression(key.value, inner)),
  ];
  return { relation: unsupportedAround(from.relation, span, 'CONNECT BY', operands), sources };
}
