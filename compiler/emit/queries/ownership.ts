import type { Column, Query, Relation } from '../../ir/index.js';
import { isCollection } from '../../ir/types.js';

/** The aggregate's column that `column` is another name for, if it is an array that the aggregate has just built. */
function builtArrayOf(column: Column, node: Relation): Column | undefined {
  if (node.kind === 'project') {
    const value = node.bindings.find((binding) => binding.column === column)?.value;
    if (value && value.kind !== 'column') return undefined;
    return builtArrayOf(value?.column ?? column, node.input);
  }
  const isBuilt =
    node.kind === 'aggregate' && node.folds.some((fold) => fold.column === column && fold.function.kind === 'array');
  return isBuilt && isCollection(column.type) && !isCollection(column.type.element) ? column : undefined;
}

/** The result columns whose arrays nothing else holds. Of two names for one array, the second needs a copy. */
export function freshColumns({ columns, relation }: Query): Column[] {
  const arrays = columns.map((column) => builtArrayOf(column, relation));
  return columns.filter((_, position) => arrays[position] && arrays.indexOf(arrays[position]) === position);
}
