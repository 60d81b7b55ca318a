import { raise } from '../conditions/raise.js';
import { type ConversionRules, convertValue } from '../convert-value.js';
import type { ScalarType } from '../types.js';
import type { Cursor } from './cursor.js';

/** A column of the current row of a cursor whose types the compiler did not know. `wanted` is null for a non-scalar. */
export function fetchedValue(
  cursor: Cursor,
  position: number,
  wanted: ScalarType | null,
  rules: ConversionRules,
): unknown {
  const value = cursor.values[cursor.start + position];
  const type = cursor.shape?.types[position];
  if (type === undefined) {
    raise(
      { sqlstate: '07001', sqlcode: -326, luw: { sqlstate: '42802', sqlcode: -117 } },
      'FETCH has more targets than the cursor has columns',
    );
  }
  if (value === null) return null;
  if (type === null || wanted === null) {
    raise(
      { sqlstate: '42806', sqlcode: -303 },
      `Column ${position + 1} of the cursor cannot be assigned to its target`,
    );
  }
  return convertValue(value, type, wanted, rules);
}
