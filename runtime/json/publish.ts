// Making JSON. A value reaches `jsonArray` and `jsonMember` as JSON text already, or as null.
import { duplicateKey, nullKey } from './faults.js';

export const jsonString = (text: string): string => JSON.stringify(text);

/** Db2's text of a number may lack the digit that JSON wants beside a point. Infinity and NaN become strings. */
export const jsonNumber = (text: string): string =>
  /\d/.test(text) ? text.replace(/^(-?)\./, '$10.').replace(/\.(?!\d)/, '') : jsonString(text);

export const jsonBoolean = (value: boolean): string => String(value);

export const jsonArray = (elements: readonly (string | null)[]): string =>
  `[${elements.filter((element) => element !== null).join(',')}]`;

/** Gives null for a null value, which `jsonObject` leaves out. */
export function jsonMember(key: string | null, value: string | null): string | null {
  const name = jsonString(key ?? nullKey());
  return value === null ? null : `${name}:${value}`;
}

export function jsonObject(members: readonly (string | null)[], uniqueKeys: boolean): string {
  const present = members.filter((member) => member !== null);
  const seen = new Set<string>();
  for (const member of uniqueKeys ? present : []) {
    const key = /^"(?:[^"\\]|\\.)*"/.exec(member)?.[0] ?? member;
    if (seen.has(key)) duplicateKey(JSON.parse(key));
    seen.add(key);
  }
  return `{${present.join(',')}}`;
}
