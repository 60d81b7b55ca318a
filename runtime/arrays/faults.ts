import { raise } from '../conditions/raise.js';
import type { Exact } from '../types.js';
import type { ArrayShape } from './limits.js';

export const BAD_SUBSCRIPT = { sqlstate: '2202E', sqlcode: -20439 };

export function badSubscript(index: Exact, highest: number): never {
  const valid = highest === 0 ? 'the array is empty' : `the valid range is 1 to ${highest}`;
  return raise(BAD_SUBSCRIPT, `The subscript ${index} is out of range: ${valid}`);
}

export function nullSubscript(): never {
  return raise(
    { sqlstate: '2200E', sqlcode: -20439, luw: BAD_SUBSCRIPT },
    'The subscript of an assigned element is null',
  );
}

export function tooManyElements(count: number, maximum: number): never {
  return raise(
    { sqlstate: '2202F', sqlcode: -20440 },
    `The array has ${count} elements, and its type holds at most ${maximum}`,
  );
}

export function checkCapacity(count: Exact, { name, maximum, capacity = maximum }: ArrayShape): void {
  if (count <= capacity) return;
  raise(
    { sqlstate: '57011', sqlcode: -904, luw: { sqlstate: '57011', sqlcode: -20442 } },
    `${count} elements are too many for memory: an array of type ${name} can hold ${capacity}`,
  );
}
