// The registers that a session can set. Until it does, each routine has the values that it was created with.
import { raise } from '../conditions/raise.js';
import type { SessionState } from './state.js';

export interface Registers {
  readonly schema?: string | undefined;
  readonly path?: readonly string[] | undefined;
}

/** Reads text as an SQL identifier. */
export function foldName(text: string): string {
  const name = text.trim();
  return /^".+"$/s.test(name) ? name.slice(1, -1).replaceAll('""', '"') : name.toUpperCase();
}

/** A string is one name as it stands, unless it is written like the value of CURRENT PATH. */
export const schemasIn = (text: string): string[] =>
  /[",]/.test(text) ? (text.match(/(?:"[^"]*"|[^,])+/g) ?? []).map(foldName) : [text.trimEnd()];

export const pathText = (path: readonly string[]): string =>
  path.map((name) => `"${name.replaceAll('"', '""')}"`).join(',');

function checkedSchemas(text: string | null): [string, ...string[]] {
  const [first, ...rest] = schemasIn(text ?? '');
  if (first && rest.every(Boolean)) return [first, ...rest];
  return raise({ sqlstate: '3F000', sqlcode: -713 }, `${text === null ? 'NULL' : `'${text}'`} is not a schema name`);
}

export function setCurrentSchema(state: SessionState, text: string | null): void {
  state.registers = { ...state.registers, schema: checkedSchemas(text)[0] };
}

export function setCurrentPath(state: SessionState, ...items: (string | null)[]): void {
  state.registers = { ...state.registers, path: [...new Set(items.flatMap(checkedSchemas))] };
}

export const currentSchema = (state: SessionState | null, initial: string): string =>
  state?.registers.schema ?? initial;

export const currentPath = (state: SessionState | null, initial: string): string =>
  state?.registers.path ? pathText(state.registers.path) : initial;

/** For a register that can be read back, and has no other effect. Null restores its first value. */
export function keepRegister(state: SessionState | null, value: unknown, name: string): void {
  state?.variables.set(name, value);
}

export const keptRegister = (state: SessionState | null, initial: unknown, name: string): unknown =>
  state?.variables.get(name) ?? initial;
