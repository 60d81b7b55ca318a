// How many rows a relation has. A list that is allocated once fills several times faster than one that grows.
import type { Relation } from '../../ir/index.js';
import type { Frame } from '../frame.js';
import { binary, call, constant, type Js, primary } from '../js.js';

export interface Extent {
  /** There can be more rows than any array has elements. */
  readonly isUnbounded?: boolean;
  /** The exact number, where that can be told before the query runs. */
  readonly count?: Js | undefined;
}

export function isUnbounded(node: Relation): boolean {
  if (node.kind === 'join' || node.kind === 'recursion' || node.kind === 'remote') return true;
  return 'input' in node && node.kind !== 'aggregate' && isUnbounded(node.input);
}

export function rowCountOf(node: Relation, frame: Frame): Js | undefined {
  if (node.kind === 'project' || node.kind === 'window' || (node.kind === 'sort' && !node.first))
    return rowCountOf(node.input, frame);
  if (node.kind !== 'unnest') return undefined;
  const lengths = node.arrays.flatMap(({ array }) =>
    array.kind === 'variable'
      ? [binary(primary(`${frame.routine.nameOf(array.variable)}?.length`), '??', constant(0))]
      : [],
  );
  if (lengths.length < node.arrays.length) return undefined;
  return lengths.length === 1 ? lengths[0] : call('Math.max', ...lengths);
}

export const extentOf = (node: Relation, frame: Frame): Extent => ({
  isUnbounded: isUnbounded(node),
  count: rowCountOf(node, frame),
});
