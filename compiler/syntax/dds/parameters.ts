import type * as Ast from '../ast/index.js';
import { identifier, plainName } from '../nodes.js';
import type { Span } from '../source.js';

/** From `FILE` or `LIBRARY/FILE`. A special library such as `*LIBL` means no library. */
export function objectName(text: string, span: Span): Ast.QualifiedName {
  const parts = text.split('/').filter((part) => !part.startsWith('*'));
  return { parts: parts.map((part) => identifier(part, span)), span };
}

/** A keyword's parameter: a string, a hexadecimal string, a number, `*NULL` or the name of a field. */
export function value(text: string, span: Span): Ast.Expression {
  if (text.startsWith("'"))
    return { kind: 'string', value: text.slice(1, -1).replaceAll("''", "'"), graphic: false, span };
  if (text.startsWith("X'")) return { kind: 'hex', digits: text.slice(2, -1), binary: false, span };
  if (text === '*NULL') return { kind: 'null', span };
  if (text.startsWith('-')) return { kind: 'unary', operator: '-', operand: value(text.slice(1), span), span };
  if (/^\+?[\d.,]+$/.test(text)) return { kind: 'number', text: text.replace('+', '').replace(',', '.'), span };
  return plainName(text, span);
}
