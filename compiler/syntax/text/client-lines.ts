import { matchAt } from './match.js';

const lineCommand =
  /!|\?\s|@(?![\w#$@]*\s*:)|ECHO(?!\w|[#$@]\w|\s*:)|(?:PROMPT|DELIMITER|SET\s+SQLTERMINATOR)\s(?!\s*[:=])/iy;
const line = /.*/y;
// An indented line continues a command that has no terminator yet, unless it starts something new.
const continuedLines =
  /.*(?:(?<![;@#!%\s])[ \t]*\r?\n[ \t]+(?!\s|--|\/\*|!|(?:ECHO|CREATE|DROP|ALTER|CALL|SELECT|INSERT|UPDATE|DELETE|MERGE|SET|VALUES|WITH|BEGIN|DECLARE|COMMIT|ROLLBACK)\b).*)+/iy;
// `cl: LOOP` is a label.
const controlLanguage = /CL\s*:(?!\s*(?:BEGIN|LOOP|WHILE|REPEAT|FOR|SET|IF|CLOSE)\b)[^';]*(?:'[^']*'[^';]*)*/iy;
const xquery = /XQUERY\s/iy;

/**
 * The end of the client's command at the start of a statement, if it is free text that must not be read as SQL:
 * the apostrophe in `ECHO it's done` opens no string.
 */
export function endOfClientText(text: string, start: number, terminator: string): number | undefined {
  if (matchAt(xquery, text, start)) return endOfTerminatedLine(text, start, terminator);
  const command = matchAt(lineCommand, text, start)
    ? (matchAt(continuedLines, text, start) ?? matchAt(line, text, start))
    : matchAt(controlLanguage, text, start);
  return command === undefined ? undefined : start + command.length;
}

function endOfTerminatedLine(text: string, start: number, terminator: string): number {
  for (let at = text.indexOf(terminator, start); at >= 0; at = text.indexOf(terminator, at + 1)) {
    if (!matchAt(line, text, at + terminator.length)?.trim()) return at;
  }
  return text.length;
}
