import { matchAt } from './terminators.js';

const line = /.*/y;
const lineCommand = /!|\?\s|@|ECHO(?!\w|[#$@]\w|\s*:)|PROMPT\s(?!\s*:)|DELIMITER\s(?!\s*:)/iy;
// `cl: LOOP` is a label.
const controlLanguage = /CL\s*:(?!\s*(?:BEGIN|LOOP|WHILE|REPEAT|FOR|SET|IF|CLOSE)\b)(?:'[^']*'|[^';])*/iy;

/**
 * The end of the client's command at the start of a statement, if it is free text that must not be read as SQL:
 * the apostrophe in `ECHO it's done` opens no string.
 */
export function endOfClientText(text: string, start: number): number | undefined {
  const isLine = matchAt(lineCommand, text, start) !== undefined;
  const command = matchAt(isLine ? line : controlLanguage, text, start);
  return command === undefined ? undefined : start + command.length;
}
