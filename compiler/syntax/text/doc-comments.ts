import { declaredTerminator } from './terminators.js';

/** The text of the comments that end a gap between tokens, back to the last empty line. */
export function commentAbove(gap: string): string | undefined {
  const text = gap.replace(/\r\n?/g, '\n').trimEnd();
  const lines = text.endsWith('*/') ? blockLines(text) : trailingLineComments(text);
  // A line with no letter or digit is a ruler.
  const comment = lines.map((line) => (/[\p{L}\d]/u.test(line) ? line.trim() : '')).join('\n');
  return comment.trim() || undefined;
}

function blockLines(text: string): string[] {
  const content = text.slice(text.lastIndexOf('/*') + 2, -2);
  return content.split('\n').map((line) => line.replace(/^\s*\*+/, ''));
}

function trailingLineComments(text: string): string[] {
  const lines = text.split('\n').map((line) => line.trim());
  const comments = lines.slice(lines.findLastIndex((line) => !line.startsWith('--')) + 1);
  return comments
    .filter((line) => !declaredTerminator(line) && !/^--\s*sqlpl-/i.test(line))
    .map((line) => line.replace(/^-+/, ''));
}
