import { vocabulary } from './generated/parser.js';
import { type Token, wordSet } from './tokens.js';

const reserved = wordSet(`
  AND AS BETWEEN CASE DISTINCT ELSE ELSEIF FROM HAVING IN INTO LIKE NOT NULL OR SELECT THEN UNION WHEN WHERE`);

/** Whether a word can never be a name without quotes. */
export const isReserved = (word: string): boolean => reserved.has(word);

/** The string that the parser reads: one character for each token. */
export function encode(tokens: readonly Token[]): string {
  const name = vocabulary.get('<name>') ?? 0;
  const codes = tokens.map(({ type, isWord }) => vocabulary.get(type) ?? (isWord ? name : 0));
  return new TextDecoder('utf-16le').decode(new Uint16Array(codes));
}

let tokensByCode: ReadonlyMap<number, string> | undefined;

export function tokenOfCharacter(character: string): string | undefined {
  tokensByCode ??= new Map([...vocabulary].map(([token, code]) => [code, token]));
  return tokensByCode.get(character.charCodeAt(0));
}
