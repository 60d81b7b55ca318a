// Text forms of bytes.
import { bytesOfHex, decodeText, encodeText } from './encodings.js';
import { invalidCharacters } from './faults.js';

export const hexOfBytes = (bytes: string): string =>
  bytes.replace(/./gs, (byte) => byte.charCodeAt(0).toString(16).padStart(2, '0')).toUpperCase();

/** An odd number of digits has a zero in front. */
export function parseHex(digits: string): string {
  if (!/^[0-9a-f]*$/i.test(digits)) invalidCharacters(digits, 'hexadecimal digits');
  return bytesOfHex(digits.length % 2 === 0 ? digits : `0${digits}`);
}

/** A template has an `x` or `X` for each digit, as in 'xxxxxxxx-xxxx-xxxx-xxxx-xxxxxxxxxxxx'. */
export function formatHex(bytes: string, template: string): string {
  const digits = hexOfBytes(bytes);
  const count = template.replace(/[^x]/gi, '').length;
  if (digits.length !== count) invalidCharacters(digits, `the ${count / 2} bytes that the format needs`);
  let next = 0;
  return template.replace(/x/gi, (x) => (x === 'x' ? digits.charAt(next++).toLowerCase() : digits.charAt(next++)));
}

export function parseFormattedHex(text: string, template: string): string {
  const trimmed = text.trim();
  if (trimmed.replace(/[0-9a-f]/gi, 'x') !== template.toLowerCase()) invalidCharacters(text, `of the form ${template}`);
  return bytesOfHex(trimmed.replace(/[^0-9a-f]/gi, ''));
}

export const encodeBase64 = (bytes: string): string => btoa(bytes);

export function decodeBase64(text: string): string {
  try {
    return atob(text);
  } catch {
    return invalidCharacters(text, 'Base64');
  }
}

/** As in an HTML form: UTF-8, with `+` for a blank. */
export const encodeUrl = (text: string): string =>
  encodeText(text, 'utf8').replace(/[^\w.*-]/g, (byte) => (byte === ' ' ? '+' : `%${hexOfBytes(byte)}`));

export function decodeUrl(text: string): string {
  const bytes = encodeText(text.replaceAll('+', ' '), 'utf8').replace(/%([0-9a-f]{2})?/gi, (_, digits?: string) =>
    digits === undefined ? invalidCharacters(text, 'URL-encoded text') : bytesOfHex(digits),
  );
  return decodeText(bytes, 'utf8');
}
