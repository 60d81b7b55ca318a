import { eastAsianWidth } from 'get-east-asian-width';
import type { Diagnostic } from '../reporter.js';

/** Shows control characters as their pictures, so that SQL text cannot steer a terminal. Lengths do not change. */
export const printable = (text: string): string =>
  text.replace(/[^\P{Cc}\t]|[\u202a-\u202e\u2066-\u2069]/gu, (control) =>
    control < ' ' ? String.fromCharCode(0x2400 + control.charCodeAt(0)) : '\ufffd',
  );

/** The number of terminal cells that the text fills. */
export function displayWidth(text: string): number {
  let width = 0;
  for (const character of text.replace(/\p{Mn}/gu, '')) width += eastAsianWidth(character.codePointAt(0) ?? 0);
  return width;
}

/** `unknown-type, SQLSTATE 42704, SQLCODE -204`, without the parts that it lacks. */
export function describeCodes(codes: Partial<Pick<Diagnostic, 'code' | 'sqlstate' | 'sqlcode'>>): string {
  const { code, sqlstate, sqlcode } = codes;
  return [code, sqlstate && `SQLSTATE ${sqlstate}`, sqlcode && `SQLCODE ${sqlcode}`].filter(Boolean).join(', ');
}

export const withHint = ({ message, hint }: Diagnostic): string =>
  hint === undefined ? message : `${message}\nhint: ${hint}`;
