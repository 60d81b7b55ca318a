const BLANKS = String.raw`[^\S\r\n]*`;
const REST_OF_LINE = String.raw`(?:[^\S\r\n]|\/\*.*?\*\/)*(?:--.*)?(?:[\r\n]|$)`;
const BETWEEN_STATEMENTS = String.raw`(?:\s|--.*(?:[\r\n]|$)|\/\*(?:[^*]|\*(?!\/))*\*\/)*`;
const NOT_A_NAME = String.raw`(?![\w#$@])`;
const ALTERATION = String.raw`(?:DROP|ALTER)\s+(?:COLUMN|CONSTRAINT|PRIMARY|FOREIGN|UNIQUE|CHECK)\b`;
const NEVER_A_CLAUSE =
  'CREATE|DROP|ALTER|GRANT|REVOKE|COMMENT|LABEL|CALL|CONNECT|TERMINATE|ECHO|INSERT|DELETE|MERGE|COMMIT';
const CLAUSE = 'FROM|WHERE|AND|OR|ON|INTO|AS|THEN|ELSE|END|WHEN|GROUP|ORDER|JOIN|LEFT|INNER|UNION|FETCH|FOR';
const SYMBOL = String.raw`[,;)=<>+*|.]|-(?!-)|\/(?!\*)`;
const MAYBE_A_CLAUSE = 'SELECT|VALUES|WITH|SET|UPDATE|BEGIN|DECLARE|ROLLBACK';

const atLineEnd = new RegExp(REST_OF_LINE, 'y');
const surelyStatement = new RegExp(`${BETWEEN_STATEMENTS}(?!${ALTERATION})(?:${NEVER_A_CLAUSE})${NOT_A_NAME}`, 'iy');
const maybeStatement = new RegExp(`${BETWEEN_STATEMENTS}(?:(?:${MAYBE_A_CLAUSE})${NOT_A_NAME}|$)`, 'iy');
const continuesClause = new RegExp(`${BETWEEN_STATEMENTS}(?:${SYMBOL}|(?:${CLAUSE})${NOT_A_NAME})`, 'iy');

export function matchAt(pattern: RegExp, text: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0];
}

const follows = (pattern: RegExp, text: string, offset: number): boolean =>
  matchAt(pattern, text, offset) !== undefined;

const startsStatement = (text: string, offset: number): boolean =>
  follows(surelyStatement, text, offset) || follows(maybeStatement, text, offset);

/** Whether the terminator found at `start` ends a statement, and is not part of a name or an operator. */
export function endsStatement(text: string, start: number, terminator: string): boolean {
  const end = start + terminator.length;
  const isOperator = /^[/%&|^?]$/.test(terminator);
  if (!follows(atLineEnd, text, end)) return !isOperator && /\s/.test(text.charAt(end)) && startsStatement(text, end);
  if (isOperator) return startsStatement(text, end) && !/[=,]\s*$/.test(text.slice(Math.max(0, start - 8), start));
  const endsName = /^[#$@]/.test(terminator) && /[a-z_]/i.test(text.charAt(start - 1));
  return !endsName || !follows(continuesClause, text, end);
}

/** `GO` ends a statement in any file, when it has a line to itself. */
export const isGoLine = (text: string, end: number): boolean =>
  follows(atLineEnd, text, end) && !follows(continuesClause, text, end);

const directives = [
  new RegExp(String.raw`^--${BLANKS}#\s*SET\s+(?:TERMINATOR|DELIMITER)\s+(\S+)`, 'i'),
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

const scanned =
  /--.*|\/\*[\s\S]*?(?:\*\/|$)|'[^']*'|"[^"]*"|(?<![^\r\n])[ \t]*(?:echo\s|!\w|@delimiter).*?(?=[@!#%]*[ \t]*(?:[\r\n]|$))|([@!#$%^~/|&`§£¤]{1,4})(?=\s|--|$)/gi;

/** Guesses the terminator of the text before its first directive, from the marks that stand between statements. */
export function detectTerminator(text: string): string {
  const votes = new Map<string, number>();
  for (const { 0: found, 1: mark, index } of text.matchAll(scanned)) {
    if (mark === undefined && declaredTerminator(found.trim())) break;
    if (mark !== undefined && isEvidence(text, index, mark)) votes.set(mark, (votes.get(mark) ?? 0) + 1);
  }
  return [...votes].sort(([, one], [, other]) => other - one)[0]?.[0] ?? ';';
}

function isEvidence(text: string, start: number, mark: string): boolean {
  const end = start + mark.length;
  if (mark === '||') return false;
  if (follows(surelyStatement, text, end)) return true;
  const before = text.slice(Math.max(0, start - 140), start);
  // `UPDATE part#` may well be followed by SET, and a file may end with `WHERE a = part#`.
  const endsName = /^[#$@]/.test(mark) && /[a-z_][\w#$@]*$/i.test(before) && !/\bEND(?:[ \t]+\w+)?$/i.test(before);
  return !endsName && follows(maybeStatement, text, end);
}
