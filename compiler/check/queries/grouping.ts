// GROUP BY, expanded to a list of keys and the sets of them.
import * as problems from '../../diagnostics/catalogue/queries.js';
import { fail } from '../../diagnostics/reporter.js';
import { newColumn } from '../../ir/build.js';
import type { Aggregate, Key } from '../../ir/index.js';
import { INTEGER } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Context } from '../context.js';
import { checkExpression } from '../expressions/index.js';
import { keyOf } from './order.js';
import { columnFor } from './results.js';
import { sameExpression } from './same-expression.js';

export type Grouping = Pick<Aggregate, 'keys' | 'sets' | 'set'>;

type Sets = readonly (readonly number[])[];

const MAX_SETS = 4096;

const product = (a: Sets, b: Sets): Sets => a.flatMap((left) => b.map((right) => [...new Set([...left, ...right])]));

export function checkGrouping(nodes: readonly Ast.Grouping[], context: Context): Grouping {
  const found: Key[] = [];
  const positionOf = (node: Ast.Expression): number => {
    const value = checkExpression(node, context);
    const known = found.findIndex((key) => sameExpression(key.value, value));
    return known >= 0 ? known : found.push(keyOf(value, node.span, context)) - 1;
  };
  const across = (items: readonly Ast.Grouping[], choices: (item: Ast.Grouping) => Sets): Sets =>
    items.reduce<Sets>(
      (sets, item) => {
        const own = choices(item);
        if (sets.length * own.length > MAX_SETS) fail(item.span, problems.tooManyGroupingSets(MAX_SETS));
        return product(sets, own);
      },
      [[]],
    );
  const expand = (node: Ast.Grouping): Sets => {
    switch (node.kind) {
      case 'row':
        return across(node.items, expand);
      case 'groupingSets':
        return node.items.flatMap(expand);
      case 'cube':
        return across(node.items, (item) => [...expand(item), []]);
      case 'rollup': {
        const levels = node.items.map((item) => expand(item).flat());
        return [...levels.map((_, dropped) => levels.slice(0, levels.length - dropped).flat()), []];
      }
      default:
        return [[positionOf(node)]];
    }
  };

  const sets = across(nodes, expand);
  const keys = found.map((key, position) => {
    const { value } = key;
    const nullable = value.nullable || sets.some((set) => !set.includes(position));
    const name = value.kind === 'column' ? value.column : { name: 'KEY', spelling: 'key' };
    return { ...key, column: columnFor(name, { type: value.type, nullable }) };
  });
  return { keys, sets, set: newColumn('set', { type: INTEGER, nullable: false }) };
}
