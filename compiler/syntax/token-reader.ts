import type { Identifier } from './ast/index.js';
import { isReserved } from './keywords.js';
import { findQueryParentheses } from './query-parentheses.js';
import { startsRoutine } from './recovery.js';
import type { SourceFile, Span } from './source.js';
import { queryWords, type Token, typeAt, wordSet } from './tokens.js';

/** Positions of tokens, from `start` up to but not including `end`. */
export interface Range {
  readonly start: number;
  readonly end: number;
}

const objectWords = wordSet(
  'OR PROCEDURE FUNCTION TRIGGER TABLE VIEW INDEX UNIQUE TYPE SEQUENCE VARIABLE ALIAS MODULE',
);
const statementWords = wordSet(`
  CREATE DROP ALTER GRANT REVOKE COMMENT LABEL CALL CONNECT TERMINATE INSERT DELETE MERGE UPDATE COMMIT ROLLBACK SELECT
  VALUES SET BEGIN`);

/** Answers the grammar's questions about the tokens. */
export class TokenReader {
  readonly file: SourceFile;
  readonly tokens: readonly Token[];
  /** The position of the script's statement that is being read. */
  protected statementStart = 0;
  readonly #parentheses: ReturnType<typeof findQueryParentheses>;
  readonly #hasTerminators: boolean;

  constructor(file: SourceFile, tokens: readonly Token[]) {
    this.file = file;
    this.tokens = tokens;
    this.#parentheses = findQueryParentheses(tokens);
    // Lines that end in a backslash are meant for a client that takes each line as a statement.
    this.#hasTerminators = tokens.some(({ type }) => type === ';' || type === '<end>') && !/ \\[\r\n]/.test(file.text);
  }

  span({ start, end }: Range): Span {
    const from = this.tokens[start]?.start ?? this.file.text.length;
    return { file: this.file, start: from, end: Math.max(from, this.tokens[end - 1]?.end ?? 0) };
  }

  source(range: Range): string {
    const { start, end } = this.span(range);
    return this.file.text.slice(start, end);
  }

  text(position: number): string {
    return this.source({ start: position, end: position + 1 });
  }

  /** The keywords or symbols in a range, in upper case with single blanks. */
  words({ start, end }: Range): string {
    let words = typeAt(this.tokens, start);
    for (let position = start + 1; position < end; position++) words += ` ${typeAt(this.tokens, position)}`;
    return words;
  }

  string(position: number): string {
    return this.text(position).slice(1, -1).replaceAll("''", "'");
  }

  name(position: number): Identifier {
    const { type = '', start = 0, end = 0 } = this.tokens[position] ?? {};
    const span = { file: this.file, start, end };
    const text = this.file.text.slice(start, end);
    if (type !== '<quoted>') return { name: type, spelling: text, span };
    // Trailing blanks are no part of a name.
    const name = text
      .slice(1, -1)
      .replaceAll('""', '"')
      .replace(/(?<=[^ ]) +$/, '');
    return { name, spelling: name, span };
  }

  isReserved(position: number): boolean {
    return isReserved(typeAt(this.tokens, position));
  }

  startsLine(position: number): boolean {
    return this.tokens[position]?.startsLine === true;
  }

  isInteger(position: number): boolean {
    return /^\d+\.?$/.test(this.text(position));
  }

  enclosesQuery(position: number): boolean {
    return this.#parentheses.enclosing.has(position);
  }

  startsQuery(position: number): boolean {
    return queryWords.has(typeAt(this.tokens, position)) || this.#parentheses.starting.has(position);
  }

  /** An indented CREATE PROCEDURE may be a statement of a body. One at the margin means that the body lacks its END. */
  startsRoutineAtMargin(position: number): boolean {
    return startsRoutine(this.tokens, position) && this.#isAtMargin(position);
  }

  /** Whether a line starts with what can only be the next statement, although no terminator came before it. */
  startsNextStatement(position: number): boolean {
    const token = this.tokens[position];
    if (!token?.startsLine) return false;
    if (token.type === 'CREATE' && objectWords.has(typeAt(this.tokens, position + 1))) return true;
    return !this.#hasTerminators && statementWords.has(token.type) && this.#isAtMargin(position);
  }

  /** A terminator may be left out after a block or a client's line, and in a file that has none at all. */
  needsNoTerminator(position: number): boolean {
    const previous = typeAt(this.tokens, position - 1);
    if (previous === '<command>') return true;
    if (!this.startsLine(position)) return false;
    const followsBlock = previous === 'END' || typeAt(this.tokens, position - 2) === 'END';
    return !this.#hasTerminators || (followsBlock && statementWords.has(typeAt(this.tokens, position)));
  }

  /** The blanks and comments before the statement, without those on the line of the one before. */
  get gapBeforeStatement(): string {
    const previous = this.tokens[this.statementStart - 1];
    const gap = this.file.text.slice(previous?.end ?? 0, this.tokens[this.statementStart]?.start);
    return previous ? gap.replace(/.*/, '') : gap;
  }

  /** Whether a token that starts a line is indented no further than the statement. */
  #isAtMargin(position: number): boolean {
    return this.#indentation(position) <= this.#indentation(this.statementStart);
  }

  #indentation(position: number): number {
    const token = this.tokens[position];
    if (!token?.startsLine) return 0;
    let lineStart = token.start;
    while (lineStart > 0 && !'\r\n'.includes(this.file.text.charAt(lineStart - 1))) lineStart--;
    return token.start - lineStart;
  }
}
