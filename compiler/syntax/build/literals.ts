import { malformedHex, stringConstantTooLong } from '../../diagnostics/catalogue/syntax.js';
import type * as Ast from '../ast/index.js';
import type { ParseContext } from '../context.js';
import { MAX_STRING_LENGTH } from '../limits.js';
import type { Span } from '../source.js';

export function stringLiteral(context: ParseContext, text: string, span: Span, mark = '\\'): Ast.Literal {
  const quote = text.indexOf("'");
  const prefix = text.slice(0, quote).toUpperCase();
  const value = text.slice(quote + 1, -1).replaceAll("''", "'");
  if (value.length > MAX_STRING_LENGTH) context.reject(span, stringConstantTooLong(value.length, MAX_STRING_LENGTH));

  const hexDigits = (group: number): string => {
    const digits = value.replaceAll(' ', '').toUpperCase();
    if (/^[\dA-F]*$/.test(digits) && digits.length % group === 0) return digits;
    context.reject(span, malformedHex(`hexadecimal digits in groups of ${group}`));
    return '';
  };
  switch (prefix) {
    case 'X':
    case 'BX':
      return { kind: 'hex', digits: hexDigits(2), binary: prefix === 'BX', span };
    case 'GX':
    case 'UX':
      return { kind: 'string', value: hexDigits(4).replace(/.{4}/g, characterOf), graphic: true, span };
    case 'U&':
      return { kind: 'string', value: withoutEscapes(context, value, mark, span), graphic: false, span };
    default:
      return { kind: 'string', value, graphic: prefix !== '', span };
  }
}

const characterOf = (digits: string): string => String.fromCodePoint(Number.parseInt(digits, 16));

/** `mark` is a backslash, unless UESCAPE names another character. */
function withoutEscapes(context: ParseContext, value: string, mark: string, span: Span): string {
  if (mark.length !== 1) {
    context.reject(span, malformedHex('one character after UESCAPE'));
    return value;
  }
  const start = `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const escapes = new RegExp(`${start}(${start}|[\\dA-Fa-f]{4}|\\+(?:0[\\dA-Fa-f]|10)[\\dA-Fa-f]{4})?`, 'g');
  return value.replace(escapes, (_, escaped?: string) => {
    if (escaped === undefined) context.reject(span, malformedHex(`escapes of the form ${mark}XXXX or ${mark}+XXXXXX`));
    return escaped === undefined || escaped === mark ? mark : characterOf(escaped);
  });
}

/** The path of a JSON_TABLE that names none. */
export const wholeDocument = (span: Span): Ast.StringLiteral => ({
  kind: 'string',
  value: 'lax $',
  graphic: false,
  span,
});
