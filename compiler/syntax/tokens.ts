export interface Token {
  /** A word in upper case, a symbol, or a class such as `<string>`. The grammar spells tokens the same way. */
  readonly type: string;
  readonly isWord: boolean;
  readonly start: number;
  readonly end: number;
  /** Nothing but blanks and comments come before it on its line. */
  readonly startsLine: boolean;
}

export const wordSet = (words: string): ReadonlySet<string> => new Set(words.trim().split(/\s+/));

/** The type of the token at a position, or the empty string past either end. */
export const typeAt = (tokens: readonly Token[], position: number): string => tokens[position]?.type ?? '';

export const queryWords = wordSet('SELECT VALUES WITH');
