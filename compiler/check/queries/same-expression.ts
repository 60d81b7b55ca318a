import type { Expression } from '../../ir/index.js';

/** These say where a node is or what is known about it, not what it computes. */
const IGNORED = new Set(['span', 'nullable', 'range']);
const SYMBOLS = new Set(['column', 'variable', 'routine', 'table']);

const isRecord = (value: unknown): value is Record<string, unknown> => typeof value === 'object' && value !== null;

/** Whether two pieces of IR are written alike. `twins` pairs the columns that their `let` nodes bind. */
export function sameStructure(a: unknown, b: unknown, twins = new Map<unknown, unknown>()): boolean {
  if (a === b) return true;
  if (!isRecord(a) || !isRecord(b) || a.kind !== b.kind) return false;
  if (a.kind === 'let') twins.set(a.column, b.column);
  const agree = (key: string): boolean => {
    if (SYMBOLS.has(key)) return a[key] === b[key] || twins.get(a[key]) === b[key];
    return IGNORED.has(key) || sameStructure(a[key], b[key], twins);
  };
  return Object.keys(a).every(agree) && Object.keys(b).every((key) => key in a || agree(key));
}

export function sameExpression(a: Expression, b: Expression): boolean {
  if (a.kind === 'column' && b.kind === 'column') return a.column === b.column && sameStructure(a.type, b.type);
  return a.kind === b.kind && sameStructure(a, b);
}
