// The order that rows already have.
import type { Column, Relation, SortKey, Window } from '../../ir/index.js';
import { yieldsOneRow } from '../../ir/row-counts.js';

interface Order {
  /** The rows ascend by these, in turn. Each lists the names that one ordinality goes by. */
  readonly levels: readonly (readonly Column[])[];
  /** No two rows tie. */
  readonly isStrict: boolean;
}

const NO_ORDER: Order = { levels: [], isStrict: false };

function orderOf(node: Relation): Order {
  switch (node.kind) {
    case 'unnest':
      return node.position && !node.isReversed && node.arrays[0]?.array.type.kind === 'array'
        ? { levels: [[node.position]], isStrict: true }
        : NO_ORDER;
    case 'filter':
    case 'distinct':
    case 'limit':
    case 'lookup':
    case 'with':
      return orderOf(node.input);
    case 'window':
      return keepsOrder(node) ? orderOf(node.input) : NO_ORDER;
    case 'project': {
      const order = orderOf(node.input);
      const copiesOf = (level: readonly Column[]): Column[] =>
        node.bindings
          .filter(({ value }) => value.kind === 'column' && level.includes(value.column))
          .map(({ column }) => column);
      return { ...order, levels: order.levels.map((level) => [...level, ...copiesOf(level)]) };
    }
    case 'join': {
      if (node.type === 'full') return NO_ORDER;
      const [left, right] = [orderOf(node.left), orderOf(node.right)];
      return left.isStrict ? { levels: [...left.levels, ...right.levels], isStrict: right.isStrict } : left;
    }
    default:
      return { levels: [], isStrict: yieldsOneRow(node) };
  }
}

/** Whether sorting by plain columns would leave the rows as they are. */
export function isSortedBy(keys: readonly SortKey[], input: Relation): boolean {
  const { levels, isStrict } = orderOf(input);
  return keys.every(({ value, descending }, position) => {
    if (value.kind !== 'column') return false;
    const level = levels[position];
    return level ? !descending && level.includes(value.column) : isStrict;
  });
}

function reversed(node: Relation): Relation | undefined {
  if (node.kind === 'unnest') return { ...node, isReversed: true };
  if (node.kind !== 'filter' && node.kind !== 'project') return undefined;
  const input = reversed(node.input);
  return input && { ...node, input };
}

/** One scan in the other direction, if that is what the keys ask for. */
export function scanningBack([first, ...rest]: readonly SortKey[], input: Relation): Relation | undefined {
  return first?.descending && isSortedBy([{ ...first, descending: false }, ...rest], input)
    ? reversed(input)
    : undefined;
}

export const keepsOrder = ({ partitionBy, orderBy, input }: Window): boolean =>
  partitionBy.length === 0 && isSortedBy(orderBy, input);
