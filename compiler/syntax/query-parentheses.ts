import { queryWords, type Token, typeAt, wordSet } from './tokens.js';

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
