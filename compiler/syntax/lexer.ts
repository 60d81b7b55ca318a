import { endOfClientText } from './text/client-lines.js';
import { endOfComment } from './text/comments.js';
import { matchAt } from './text/match.js';
import { declaredTerminator, endsStatement, isGoLine } from './text/terminators.js';
import type { Token } from './tokens.js';

// On IBM i, the code points of #, $ and @ show as other characters in other countries, such as £ and §.
const word = /(?!\$[{(])[\p{L}_#$@£§][\p{L}\p{M}\d_#$@£§]*/uy;
const number = /(?:\d+(?:\.(?!\.)\d*)?|\.\d+)(?:E[+-]?\d+)?/iy;
const afterNumber = /[a-z_]\w*/iy;
// Db2 reads `CLOB(2M)` and `1DAY` as if they had a blank.
const numberSuffix = /^(?:[KMG]|(?:YEAR|MONTH|DAY|HOUR|MINUTE|SECOND|MICROSECOND)S?|THEN|ELSE|END|AND|OR|FROM|WHERE)$/i;
const stringPrefix = /(?:[XGN]|[BGU]X|U&)'/iy;
const symbol = /<[>=]|>=|=>|\|\||\*\*|\.\.|::|[!^¬][=<>]|!!|¦¦|./suy;
const blank = /[\s\u200b]/;
const restOfLine = /.*/y;
const continuation = /\\[ \t]*(?:\r\n?|\n)/y;

const symbolSynonyms = new Map([
  ...['!', '^', '¬'].flatMap((not): [string, string][] => [
    [`${not}=`, '<>'],
    [`${not}<`, '>='],
    [`${not}>`, '<='],
  ]),
  ['!!', '||'],
  ['¦¦', '||'],
]);

/**
 * Splits a text into tokens. A terminator other than `;` becomes `<end>`. Without a terminator the text is one
 * statement, in which directives and client commands mean nothing.
 */
export function tokenize(text: string, terminator?: string): Token[] {
  const tokens = new Lexer(text, terminator).run();
  const runaway = findRunawayString(text, tokens);
  return runaway ? new Lexer(text, terminator, runaway.start).run() : tokens;
}

/**
 * A string that lacks its closing quote runs on to the next quote, and turns the rest of the file inside out. So when
 * a quote is left over, the fault is most likely in the first string that runs past the end of a statement.
 */
function findRunawayString(text: string, tokens: readonly Token[]): Token | undefined {
  if (!tokens.some(({ type, start }) => type === '<unclosed>' && text[start] === "'")) return undefined;
  const spanning = (pattern: RegExp): Token | undefined =>
    tokens.find(({ type, start, end }) => type === '<string>' && pattern.test(text.slice(start, end)));
  return spanning(/^.*[;@][ \t]*[\r\n]/) ?? spanning(/[\r\n]/);
}

class Lexer {
  readonly #text: string;
  readonly #tokens: Token[] = [];
  readonly #unclosedAt: number | undefined;
  readonly #words = new Map<string, string>();
  readonly #unbalanced = new Set<number>();
  #terminator: string | undefined;
  #offset = 0;
  #startsLine = true;
  #startsStatement = true;

  constructor(text: string, terminator: string | undefined, unclosedAt?: number) {
    this.#unclosedAt = unclosedAt;
    this.#text = text;
    this.#terminator = terminator;
  }

  run(): Token[] {
    const text = this.#text;
    while (this.#offset < text.length) {
      if (text[this.#offset] === ' ') this.#offset++;
      else if (!this.#skipBlank() && !this.#skipComment() && !this.#readScriptToken()) this.#readToken();
    }
    return this.#tokens;
  }

  #match(pattern: RegExp): string | undefined {
    return matchAt(pattern, this.#text, this.#offset);
  }

  #add(type: string, length: number, isWord = false): true {
    const start = this.#offset;
    this.#offset += length;
    this.#tokens.push({ type, isWord, start, end: this.#offset, startsLine: this.#startsLine });
    this.#startsLine = false;
    this.#startsStatement = type === ';' || type === '<end>' || type === '<command>';
    return true;
  }

  #skipBlank(): boolean {
    const character = this.#text.charAt(this.#offset);
    if (character === '\\' && this.#terminator !== character) {
      const length = this.#match(continuation)?.length ?? 0;
      this.#offset += length;
      return length > 0;
    }
    if (character === '\n' || character === '\r') this.#startsLine = true;
    else if ((character > ' ' && character <= '~') || !blank.test(character)) return false;
    this.#offset++;
    return true;
  }

  #skipComment(): boolean {
    const character = this.#text[this.#offset];
    if (character !== '-' && character !== '/') return false;
    if (this.#text.startsWith('--', this.#offset)) {
      const comment = this.#match(restOfLine) ?? '';
      this.#obeyDirective(comment);
      this.#offset += comment.length;
      return true;
    }
    if (!this.#text.startsWith('/*', this.#offset)) return false;
    const end = endOfComment(this.#text, this.#offset, this.#unbalanced);
    if (end === undefined) return this.#add('<unclosed>', this.#text.length - this.#offset);
    this.#offset = end;
    return true;
  }

  #obeyDirective(line: string): void {
    if (this.#terminator !== undefined) this.#terminator = declaredTerminator(line) ?? this.#terminator;
  }

  #readScriptToken(): boolean {
    if (this.#terminator === undefined) return false;
    if (this.#isTerminatorAt(this.#offset)) return this.#add('<end>', this.#terminator.length);
    if (!this.#startsStatement) return false;
    const end = endOfClientText(this.#text, this.#offset, this.#terminator);
    if (end === undefined) return false;
    this.#obeyDirective(this.#text.slice(this.#offset, end));
    return this.#add('<command>', end - this.#offset);
  }

  #isTerminatorAt(offset: number): boolean {
    const terminator = this.#terminator ?? ';';
    if (terminator === ';' || !this.#text.startsWith(terminator, offset)) return false;
    return !/^\w/.test(terminator) && endsStatement(this.#text, offset, terminator);
  }

  #readToken(): true {
    const character = this.#text.charAt(this.#offset);
    if (character === ',' || character === '(' || character === ')' || character === ';')
      return this.#add(character, 1);
    if (character === "'") return this.#readQuoted('<string>', 0);
    if (character === '"') return this.#readQuoted('<quoted>', 0);
    const letters = this.#match(word);
    if (letters !== undefined) return this.#readWord(letters);
    const digits = this.#match(number);
    if (digits !== undefined) return this.#readNumber(digits);
    const text = this.#match(symbol) ?? character;
    return this.#add(symbolSynonyms.get(text) ?? text, text.length);
  }

  #readWord(letters: string): true {
    const prefix = letters.length <= 2 ? this.#match(stringPrefix) : undefined;
    if (prefix !== undefined) return this.#readQuoted('<prefixed>', prefix.length - 1);
    const beforeTerminator = letters.length - (this.#terminator?.length ?? 0);
    const isCut = beforeTerminator > 0 && this.#isTerminatorAt(this.#offset + beforeTerminator);
    const text = isCut ? letters.slice(0, beforeTerminator) : letters;
    const type = this.#upperCase(text);
    return this.#isTerminatorWord(type) ? this.#add('<end>', text.length) : this.#add(type, text.length, true);
  }

  /** A file repeats few words many times: they share one string. */
  #upperCase(spelling: string): string {
    let upper = this.#words.get(spelling);
    if (upper === undefined) {
      upper = spelling.toUpperCase();
      this.#words.set(spelling, upper);
    }
    return upper;
  }

  #isTerminatorWord(type: string): boolean {
    if (this.#terminator === undefined) return false;
    if (type === 'GO' && this.#startsLine) return isGoLine(this.#text, this.#offset + type.length);
    return type.length === this.#terminator.length && type === this.#terminator.toUpperCase();
  }

  #readNumber(digits: string): true {
    const suffix = matchAt(afterNumber, this.#text, this.#offset + digits.length);
    if (suffix === undefined || numberSuffix.test(suffix)) return this.#add('<number>', digits.length);
    return this.#add('<malformed>', digits.length + suffix.length);
  }

  #readQuoted(type: string, prefixLength: number): true {
    const text = this.#text;
    const quote = text.charAt(this.#offset + prefixLength);
    let end = this.#offset + prefixLength;
    do end = text.indexOf(quote, end + 1) + 1;
    while (end > 0 && text.charAt(end) === quote);
    if (end > 0 && this.#offset !== this.#unclosedAt) return this.#add(type, end - this.#offset);
    // What follows the line, and a semicolon at its end, is more likely to be code than part of the string.
    const line = (this.#match(restOfLine) ?? quote).trimEnd();
    return this.#add('<unclosed>', line.length - (line.endsWith(';') ? 1 : 0));
  }
}
