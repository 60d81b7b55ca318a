import { vocabulary } from './generated/parser.js';
import { type Token, wordSet } from './tokens.js';

const reserved = wordSet(`
  AND AS BETWEEN CASE DISTINCT ELSE ELSEIF FROM HAVING IN INTO LIKE NOT NULL OR SELECT THEN UNION WHEN WHERE`);

/** Whether a word can never be a name without quotes. */
export const isReserved = (word: string): boolean => reserved.has(word);

/** What the parser reads: a code for each token, and a zero after the last. */
export function encode(tokens: readonly Token[]): Uint16Array {
  const name = vocabulary.get('<name>') ?? 0;
  const codes = new Uint16Array(tokens.length + 1);
  codes.set(tokens.map(({ type, isWord }) => vocabulary.get(type) ?? (isWord ? name : 0)));
  return codes;
}

let tokensByCode: ReadonlyMap<number, string> | undefined;

export function tokenOfCode(code: number): string | undefined {
  tokensByCode ??= new Map([...vocabulary].map(([token, each]) => [each, token]));
  return tokensByCode.get(code);
}
