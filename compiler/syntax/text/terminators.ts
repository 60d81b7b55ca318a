import { wordSet } from '../tokens.js';
import { matchAt } from './match.js';

const restOfLine = /[^\S\r\n]*(?:\/\*.*?\*\/[^\S\r\n]*)?(?:--|[\r\n]|$)/y;
const blanksOrComment = /\s+|--.*|\/\*[\s\S]*?\*\//y;
const word = /[\w#$@]*/y;

const neverAClause = wordSet(
  'CREATE DROP ALTER GRANT REVOKE COMMENT LABEL CALL CONNECT TERMINATE ECHO INSERT DELETE MERGE COMMIT',
);
const maybeAClause = wordSet('SELECT VALUES WITH SET UPDATE BEGIN DECLARE ROLLBACK');
const clauses = wordSet(`
  , ; ) = < > + - * / | . FROM WHERE AND OR ON INTO AS THEN ELSE END WHEN GROUP ORDER JOIN LEFT INNER UNION FETCH FOR`);
const alteration = /(?:DROP|ALTER)\s+(?:COLUMN|CONSTRAINT|PRIMARY|FOREIGN|UNIQUE|CHECK)\b/iy;

type Sequel = 'statement' | 'maybeStatement' | 'clause' | 'unknown';

/** What comes next, judging by its first word. */
function sequelAt(text: string, start: number): Sequel {
  let offset = start;
  for (let gap = matchAt(blanksOrComment, text, offset); gap; gap = matchAt(blanksOrComment, text, offset)) {
    offset += gap.length;
  }
  const next = (matchAt(word, text, offset) || text.charAt(offset)).toUpperCase();
  if (clauses.has(next) || matchAt(alteration, text, offset)) return 'clause';
  if (neverAClause.has(next)) return 'statement';
  return next === '' || maybeAClause.has(next) ? 'maybeStatement' : 'unknown';
}

const mayStartStatement = (sequel: Sequel): boolean => sequel === 'statement' || sequel === 'maybeStatement';

const endsLine = (text: string, offset: number): boolean => matchAt(restOfLine, text, offset) !== undefined;

/** Whether the terminator found at `start` ends a statement, and is not part of a name or an operator. */
export function endsStatement(text: string, start: number, terminator: string): boolean {
  const end = start + terminator.length;
  const isOperator = /^[/%&|^?]$/.test(terminator);
  if (!endsLine(text, end)) return !isOperator && /\s/.test(text.charAt(end)) && mayStartStatement(sequelAt(text, end));
  if (isOperator)
    return mayStartStatement(sequelAt(text, end)) && !/[=,]\s*$/.test(text.slice(Math.max(0, start - 8), start));
  const endsName = /^[#$@]/.test(terminator) && /[a-z_]/i.test(text.charAt(start - 1));
  return !endsName || sequelAt(text, end) !== 'clause';
}

/** `GO` ends a statement in any file, when it has a line to itself. */
export const isGoLine = (text: string, end: number): boolean => endsLine(text, end) && sequelAt(text, end) !== 'clause';

const directives = [
  /^--\s*#\s*SET\s+(?:TERMINATOR|DELIMITER)\s+(\S+)/i,
  /^--\s*<ScriptOptions\s[^>]*statementTerminator\s*=\s*"([^"]+)"/i,
  /^(?:--\s*)?@DELIMITER\s+(;|[^\s;]+)/i,
  /^(?:DELIMITER|SET\s+SQLTERMINATOR)\s+(\S+?);?\s*$/i,
];

/** The terminator that a comment or a client's command sets. */
export function declaredTerminator(line: string): string | undefined {
  for (const directive of directives) {
    const terminator = directive.exec(line)?.[1];
    if (terminator) return terminator;
  }
  return undefined;
}

// Comments, strings and the text of client commands are matched only to be passed over.
const marks =
  /--.*|\/\*[\s\S]*?(?:\*\/|(?![\s\S]))|'[^']*'|"[^"]*"|^[ \t]*(?:echo[ \t]|!\w|@delimiter).*[^\s@!#%]|([@!#$%^~/|&`§£¤]{1,4})(?=\s|--|$)/gim;

/** Guesses the terminator of the text before its first directive, from the marks that stand between statements. */
export function detectTerminator(text: string): string {
  const votes = new Map<string, number>();
  for (const { 0: found, 1: mark, index } of text.matchAll(marks)) {
    if (mark === undefined && declaredTerminator(found.trim())) break;
    if (mark !== undefined && isEvidence(text, index, mark)) votes.set(mark, (votes.get(mark) ?? 0) + 1);
  }
  return [...votes].sort(([, one], [, other]) => other - one)[0]?.[0] ?? ';';
}

function isEvidence(text: string, start: number, mark: string): boolean {
  if (mark === '||') return false;
  const sequel = sequelAt(text, start + mark.length);
  if (sequel !== 'maybeStatement') return sequel === 'statement';
  // `UPDATE part#` may well be followed by SET, and a file may end with `WHERE a = part#`. Few names end in @.
  const before = text.slice(Math.max(0, start - 140), start);
  if (mark === '@' && !/\b(?:UPDATE|INTO)\s+[\w#$@./]+$/i.test(before)) return true;
  return !(/^[#$@]/.test(mark) && /[a-z_][\w#$@]*$/i.test(before)) || /\bEND(?:[ \t]+\w+)?$/i.test(before);
}
