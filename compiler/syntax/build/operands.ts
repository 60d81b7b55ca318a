import type * as Ast from '../ast/index.js';
import type { Span } from '../source.js';
import { spanning } from './chains.js';

export function call(
  { parts, span: nameSpan }: Ast.Name,
  tail: Omit<Ast.Call, 'kind' | 'name' | 'span'>,
  span: Span,
): Ast.Call {
  return { kind: 'call', name: { parts, span: nameSpan }, ...tail, span };
}

export function plainCall(name: Ast.Name, values: readonly (Ast.Expression | undefined)[], span: Span): Ast.Call {
  return call(name, { args: values.flatMap((value) => (value ? { value, span: value.span } : [])) }, span);
}

/** A name, unless it is `s.NEXTVAL` or `s.CURRVAL`. */
export function reference(name: Ast.Name): Ast.Expression {
  const { parts, span } = name;
  const last = parts.length > 1 ? parts.at(-1)?.name : undefined;
  if (last !== 'NEXTVAL' && last !== 'CURRVAL') return name;
  const sequence = { parts: parts.slice(0, -1), span };
  return { kind: 'sequenceValue', which: last === 'NEXTVAL' ? 'next' : 'previous', sequence, span };
}

type Suffix =
  | Omit<Ast.Subscript, 'array'>
  | Omit<Ast.FieldAccess, 'row'>
  | Omit<Ast.MethodCall, 'subject'>
  | Omit<Ast.Cast, 'operand'>;

function applySuffix(base: Ast.Expression, suffix: Suffix): Ast.Expression {
  const span = spanning(base, suffix);
  switch (suffix.kind) {
    case 'subscript':
      return { ...suffix, array: base, span };
    case 'field':
      return { ...suffix, row: base, span };
    case 'methodCall':
      return { ...suffix, subject: base, span };
    case 'cast':
      return { ...suffix, operand: base, span };
  }
}

export const suffixed = (base: Ast.Expression, suffixes: readonly Suffix[]): Ast.Expression =>
  suffixes.reduce(applySuffix, base);

export const rowItems = (row: Ast.Expression): readonly Ast.Expression[] => (row.kind === 'row' ? row.items : [row]);

const registerSynonyms = new Map([
  ['USER', 'SESSION_USER'],
  ['CURRENT SQLID', 'CURRENT SCHEMA'],
  ['CURRENT FUNCTION PATH', 'CURRENT PATH'],
  ['CURRENT TIME ZONE', 'CURRENT TIMEZONE'],
]);

export function registerName(words: string): string {
  const name = words.replace(/^CURRENT_/, 'CURRENT ').replace(/^CLIENT /, 'CURRENT CLIENT_');
  return registerSynonyms.get(name) ?? name;
}
