// A member copied from a source physical file has a sequence number and a date before each line, or just the number.
const prefixes = [/^\d{12}/gm, /^\d{4}\.\d\d(?: +\d{6}(?!\S))?/gm, /^\d{6}(?:\d\d)?/gm];
// Card images have theirs in columns 73 to 80, and IBM i listings have a date after the text.
const suffixes = [/(?<=^.{72})[A-Z\d]{3}\d{5}[ \t]*$/gm, /(?<=^.{80,})(?<= )\d{6}[ \t]*$/gm];

/** Blanks out sequence numbers, if every line has one. All else keeps its offset. */
export function blankSequenceNumbers(text: string): string {
  const firstLine = /^.*\S.*/m.exec(text.slice(0, 1000))?.[0] ?? '';
  if (!/^\d{4}|\d{5}\s*$/.test(firstLine)) return text;
  const lineCount = text.match(/^[^\S\r\n]*\S/gm)?.length;
  return [prefixes, suffixes].reduce((current, patterns) => {
    const pattern = patterns.find((candidate) => current.match(candidate)?.length === lineCount);
    return pattern ? current.replace(pattern, (found) => ' '.repeat(found.length)) : current;
  }, text);
}
