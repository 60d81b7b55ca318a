import { raise } from '../conditions/raise.js';

const LONGEST_SHOWN = 40;

/** A JavaScript value, briefly, for a message. */
export function showValue(value: unknown): string {
  if (typeof value === 'string') {
    return `'${value.length > LONGEST_SHOWN ? `${value.slice(0, LONGEST_SHOWN)}...` : value}'`;
  }
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'an array';
  if (typeof value !== 'object' || value === null) return String(value);
  const className: unknown = value.constructor?.name;
  return typeof className === 'string' && className !== 'Object' ? `an instance of ${className}` : 'an object';
}

/** For a JavaScript value of a kind that the SQL type cannot take. `expected` reads like "an integer". */
export function wrongArgument(value: unknown, expected: string): never {
  const advice = value === undefined ? ' (pass null for NULL)' : '';
  return raise({ sqlstate: '07006', sqlcode: -301 }, `Expected ${expected}, got ${showValue(value)}${advice}`);
}
