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
const afterQueryTerm = wordSet(') UNION EXCEPT INTERSECT MINUS ORDER FETCH LIMIT OFFSET');

/**
 * Finds the opening parentheses that hold a query, and those that start one, as in `(SELECT …) UNION …`.
 * Without this the parser would try both readings at each level, in exponential time.
 */
export function findQueryParentheses(tokens: readonly Token[]): { enclosing: Set<number>; starting: Set<number> } {
  const enclosing = new Set<number>();
  const starting = new Set<number>();
  const wholeTerms = new Set<number>();
  const open: number[] = [];
  for (let position = 0; position < tokens.length; position++) {
    const type = typeAt(tokens, position);
    if (type !== '(' && type !== ')') continue;
    const next = typeAt(tokens, position + 1);
    if (type === '(') open.push(position);
    if (type === '(' && queryWords.has(next)) enclosing.add(position);
    const start = type === ')' ? open.pop() : undefined;
    if (start === undefined) continue;
    if (wholeTerms.has(start + 1)) enclosing.add(start);
    if (!enclosing.has(start) || !afterQueryTerm.has(next)) continue;
    wholeTerms.add(start);
    if (next !== ')') starting.add(start);
  }
  return { enclosing, starting };
}
