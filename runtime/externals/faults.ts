import { raise } from '../conditions/raise.js';
import type { Slot } from './slot.js';

const INVALID_RESULT = { sqlstate: '39001', sqlcode: -463 };

export function emptySlot({ names: [key, name], inputs }: Slot, given: readonly string[]): never {
  const keys = Object.keys(inputs);
  const property = key.includes('.') ? `'${key}'` : key;
  const example = `connect({ externals: { ${property}: (${keys.length > 0 ? `{ ${keys.join(', ')} }` : ''}) => { ... } } })`;
  const others = given.length > 0 ? ` This session has only ${given.join(', ')}.` : '';
  return raise(
    { sqlstate: '42724', sqlcode: -444 },
    `The external routine ${name} has no implementation. Give it one when connecting: ${example}.${others}`,
  );
}

export const cannotWait = ({ names: [, name] }: Slot): never =>
  raise(
    { sqlstate: '38000', sqlcode: -443 },
    `${name} takes no session, so its callers cannot wait: its replacement must not return a promise`,
  );

export const cannotWarn = ({ names: [, name] }: Slot, sqlstate: string): never =>
  raise(INVALID_RESULT, `${name} cannot end with a warning, and its implementation threw the SQLSTATE ${sqlstate}`);

export const invalidSqlstate = ({ names: [, name] }: Slot, sqlstate: unknown): never =>
  raise(INVALID_RESULT, `The implementation of ${name} gave the invalid SQLSTATE ${sqlstate}`);
