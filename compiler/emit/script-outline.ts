// What `sqlpl run` must know about a step to print its results as Db2 does: under their SQL names, numbers aligned.
import type { RoutineEffects } from '../ir/effects/index.js';
import type { Field, Routine } from '../ir/index.js';
import { isNumeric, sourceOf } from '../ir/types.js';
import { parameterKeys, publicKeys } from './public-names.js';

export interface Heading {
  readonly key: string;
  readonly name: string;
  readonly numeric: boolean;
}

export interface Outline {
  readonly parameters: readonly Heading[];
  /** The columns of each kind of result set that the step may return. */
  readonly resultSets: readonly (readonly Heading[])[];
}

/** Db2 heads a column that has no name with its position. */
const headingOf = ({ name, type }: Field, key: string, index: number): Heading => ({
  key,
  name: name || String(index + 1),
  numeric: isNumeric(sourceOf(type)),
});

function headingsOf(columns: readonly Field[]): Heading[] {
  const keys = publicKeys(columns);
  return columns.map((column, index) => headingOf(column, keys[index] ?? '', index));
}

export const outlineOf = (routine: Routine, { resultSets }: RoutineEffects): Outline => ({
  parameters: Array.from(parameterKeys(routine), ([parameter, key], index) => headingOf(parameter, key, index)),
  resultSets: resultSets.map(({ columns = [] }) => headingsOf(columns)),
});
