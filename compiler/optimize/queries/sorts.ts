// Sorts that can be dropped or cut short.
import type { Aggregate, Expression, Limit, Relation, Sort, SortKey } from '../../ir/index.js';
import type { Visit } from '../../ir/walk.js';
import { isSortedBy, scanningBack } from './order.js';
import { isSteady, mayRaise, mayVary, type Position } from './position.js';

export function withShortSort(node: Limit, position: Position): Limit {
  const { input, offset, count } = node;
  const first = [offset, count].filter((each) => each !== undefined);
  const isCut = input.kind === 'sort' && count && first.every((each) => isSteady(each, position));
  return isCut ? { ...node, input: { ...input, first } } : node;
}

/** The input, read backwards, if nothing can tell in which order its rows and their `values` were computed. */
function backwards(
  keys: readonly SortKey[],
  input: Relation,
  values: readonly Expression[],
  position: Position,
): Relation | undefined {
  const work: Visit = (walk) => [walk.relation(input), values.map(walk.expression)];
  const back = scanningBack(keys, input);
  return back && !mayRaise(work, position) && !mayVary(work, position.unsteady) ? back : undefined;
}

/** A relation that gives the same rows with no sort, if there is one. */
export function withoutSort({ keys, input }: Sort, position: Position): Relation | undefined {
  if (!isSortedBy(keys, input)) return backwards(keys, input, [], position);
  // A sort also reads all its rows, and so raises their conditions, before anything can stop it.
  return position.mayStop && mayRaise((walk) => walk.relation(input), position) ? undefined : input;
}

export function withoutFoldSorts(node: Aggregate, position: Position): Aggregate {
  const { input, keys, folds } = node;
  const [only, second] = folds;
  const isAlone = only && !second && !only.distinct && !only.filter && keys.length === 0;
  const back = isAlone && backwards(only.orderBy, input, only.operands, position);
  if (back) return { ...node, input: back, folds: [{ ...only, orderBy: [] }] };
  return { ...node, folds: folds.map((fold) => (isSortedBy(fold.orderBy, input) ? { ...fold, orderBy: [] } : fold)) };
}
