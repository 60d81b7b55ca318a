import * as problems from '../diagnostics/catalogue/syntax.js';
import type { Problem } from '../diagnostics/problem.js';
import { hintFor } from './hints.js';
import { isReserved, tokenOfCode } from './keywords.js';
import { startsRoutine } from './recovery.js';
import type { SourceFile, Span } from './source.js';
import { placeholderAround } from './text/placeholders.js';
import { type Token, wordSet } from './tokens.js';

/** The furthest token that the parser reached, and what it tried there, in order. */
export interface Failure {
  readonly position: number;
  /** The codes of tokens, and the display names of rules. */
  readonly expected: readonly (number | string)[];
}

export interface Fault {
  readonly span: Span;
  readonly problem: Problem;
}

/** These stand for one token. Any other description, such as `an expression`, sums up all that was tried. */
const small = new Set(['a name', 'a string', 'a number', 'an integer']);
/** These can follow almost any name, and are seldom what is missing. */
const extensions = wordSet('. / .. [ ::');
const LONG_LINE = 200;
const classes = new Map([
  ['<string>', 'a string'],
  ['<number>', 'a number'],
]);

export function describeFailure(file: SourceFile, tokens: readonly Token[], failure: Failure): Fault {
  const token = tokens[failure.position];
  // A statement that stops short is at fault, and not the routine after it.
  const stopsShort = !token || startsRoutine(tokens, failure.position);
  const { start, end } = (stopsShort ? tokens[failure.position - 1] : undefined) ?? token ?? { start: 0, end: 0 };
  const span = { file, start, end };
  const tried = triedTokens(failure);
  if (!token) return { span, problem: problems.syntaxError(summarize(tried), 'the end of the text') };

  const placeholder = placeholderAround(file.text, token.start);
  if (placeholder) {
    const { start, text, name } = placeholder;
    return { span: { file, start, end: start + text.length }, problem: problems.undefinedPlaceholder(text, name) };
  }
  const text = file.text.slice(token.start, token.end);
  const unclosed = unclosedOnLine(file, tokens, failure.position);
  if (unclosed) return unclosed;
  if (token.type === '<malformed>') return { span, problem: problems.malformedNumber(text) };

  const runaway = runawayString(file, tokens, failure.position);
  if (runaway) return runaway;
  const hint = hintFor(file.text, tokens, failure.position, tried);
  const word = isReserved(token.type) ? problems.misplacedKeyword : problems.syntaxError;
  return { span, problem: word(summarize(tried), describe(token, text), hint) };
}

function triedTokens({ expected }: Failure): string[] {
  const names = expected.map((each) => (typeof each === 'number' ? tokenOfCode(each) : each));
  return [...new Set(names)].flatMap((name) => (name?.match(/^<\w+>$/) ? (classes.get(name) ?? []) : (name ?? [])));
}

/** The parser tries what is optional before what is required, so the last thing tried says the most. */
function summarize(tried: readonly string[]): string {
  const options = tried.length > 1 ? tried.filter((name) => !extensions.has(name)) : tried;
  const final = options.at(-1) ?? 'something else';
  if (final === ';') return '";"';
  const summary = options.find((name) => name.includes(' ') && !small.has(name));
  if (summary) return summary === 'a statement' && final === 'END' ? 'a statement or END' : summary;
  const quoted = (name: string): string => (/^\w/.test(name) ? name : `"${name}"`);
  let shown = options.length <= 5 ? options : [final];
  if (final === ')' && options.includes(',')) shown = [',', ')'];
  else if (options.includes('a name') && options.length <= 5) shown = ['a name'];
  return new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(shown.map(quoted));
}

function describe(token: Token, text: string): string {
  if (token.isWord) return text.slice(0, 40);
  if (token.type === '<end>') return `the terminator ${text}`;
  if (token.type.length > 2) return text.length > 30 || /[\r\n]/.test(text) ? `${/^.{0,30}/.exec(text)?.[0]}…` : text;
  if (/^[!-~]+$/.test(text)) return `"${text}"`;
  return `the character U+${(text.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
}

/** A missing quote shows at the last one of its line, although the text before may already make no sense. */
function unclosedOnLine(file: SourceFile, tokens: readonly Token[], position: number): Fault | undefined {
  for (const [index, { type, start, end, startsLine }] of tokens.slice(position, position + LONG_LINE).entries()) {
    if (index > 0 && startsLine) break;
    if (type === '<unclosed>')
      return { span: { file, start, end }, problem: problems.unclosedText(unclosedKind(file.text.slice(start))) };
  }
  return undefined;
}

function unclosedKind(text: string): string {
  if (text.startsWith('/*')) return 'comment';
  return text.startsWith('"') ? 'quoted name' : 'string';
}

/** A string that lacks its closing quote runs on to the next string, whose content then follows with no blank. */
function runawayString(file: SourceFile, tokens: readonly Token[], position: number): Fault | undefined {
  for (const index of [position - 1, position - 2]) {
    const string = tokens[index];
    if (string?.type !== '<string>' || string.end !== tokens[index + 1]?.start) continue;
    const lineLength = file.text.slice(string.start, string.end).search(/[\r\n]/);
    if (lineLength < 0 || !/[\w']/.test(file.text.charAt(string.end))) continue;
    return {
      span: { file, start: string.start, end: string.start + lineLength },
      problem: problems.unclosedText('string'),
    };
  }
  return undefined;
}
