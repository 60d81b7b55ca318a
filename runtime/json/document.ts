// `JSON.parse` rounds numbers, reorders keys such as "1" and drops repeated ones, so it only checks the syntax here.
import { invalidJson } from './faults.js';

export interface JsonItem {
  readonly kind: 'object' | 'array' | 'scalar';
  /** The key that the item has in its object. */
  readonly key: string | undefined;
  readonly children: JsonItem[];
  /** The item is `tokens[start]` to `tokens[end - 1]` of its document. */
  readonly tokens: readonly string[];
  readonly start: number;
  end: number;
}

/** A whole token, except that of a string only the opening quote. */
const TOKEN = /["[\]{}:,]|[^\s[\]{}:,"]+/g;
const KINDS: Readonly<Partial<Record<string, JsonItem['kind']>>> = { '{': 'object', '[': 'array' };

export function isJson(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/** A regular expression would run out of stack on a string with millions of escapes. */
function endOfString(text: string, start: number): number {
  let at = start + 1;
  while (text[at] !== '"') at += text[at] === '\\' ? 2 : 1;
  return at + 1;
}

function tokensOf(text: string): string[] {
  if (!isJson(text)) invalidJson(text);
  const tokens: string[] = [];
  const pattern = new RegExp(TOKEN);
  for (let found = pattern.exec(text); found; found = pattern.exec(text)) {
    if (found[0] === '"') pattern.lastIndex = endOfString(text, found.index);
    tokens.push(text.slice(found.index, pattern.lastIndex));
  }
  return tokens;
}

/** Checks JSON text, and takes out its white space. */
export const compactJson = (text: string): string => tokensOf(text).join('');

export const unquoted = (token: string): string => (token.includes('\\') ? JSON.parse(token) : token.slice(1, -1));

export function parseJson(text: string): JsonItem {
  const tokens = tokensOf(text);
  const top: JsonItem[] = [];
  const open: JsonItem[] = [];
  tokens.forEach((token, at) => {
    if (token === '}' || token === ']') {
      const closed = open.pop();
      if (closed) closed.end = at + 1;
    } else if (token !== ',' && token !== ':' && tokens[at + 1] !== ':') {
      const key = tokens[at - 1] === ':' ? unquoted(tokens[at - 2] ?? '') : undefined;
      const item: JsonItem = { kind: KINDS[token] ?? 'scalar', key, children: [], tokens, start: at, end: at + 1 };
      (open.at(-1)?.children ?? top).push(item);
      if (item.kind !== 'scalar') open.push(item);
    }
  });
  return top[0] ?? invalidJson(text);
}

export const textOf = ({ tokens, start, end }: JsonItem): string => tokens.slice(start, end).join('');

function hasRepeatedKey(document: JsonItem): boolean {
  // A list and no recursion, as a document may be very deep.
  const items = [document];
  for (const { kind, children } of items) {
    if (kind === 'object' && new Set(children.map(({ key }) => key)).size < children.length) return true;
    for (const child of children) items.push(child);
  }
  return false;
}

/** IS JSON with OBJECT, ARRAY or SCALAR, or WITH UNIQUE KEYS. */
export function isJsonOfShape(text: string, shape: JsonItem['kind'] | null, uniqueKeys: boolean): boolean {
  if (!isJson(text)) return false;
  const document = parseJson(text);
  return (shape === null || document.kind === shape) && !(uniqueKeys && hasRepeatedKey(document));
}
