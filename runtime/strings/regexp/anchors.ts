import { LINE_ENDS, WORD } from './escapes.js';

/** JavaScript's own anchors know fewer line ends, and only ASCII words. */
export function anchorSource(anchor: string, multiline: boolean): string {
  const notInsideCrLf = '(?!(?<=\\r)\\n)';
  const [after, before] = [`(?<=[${WORD}])`, `(?=[${WORD}])`];
  const [notAfter, notBefore] = [`(?<![${WORD}])`, `(?![${WORD}])`];
  if (anchor === '\\b') return `(?:${after}${notBefore}|${notAfter}${before})`;
  if (anchor === '\\B') return `(?:${after}${before}|${notAfter}${notBefore})`;
  if (anchor === '\\z') return '$';
  if (anchor === '^' && multiline) return `(?:^|(?<=[${LINE_ENDS}])(?!$)${notInsideCrLf})`;
  if (anchor === '$' && multiline) return `(?=[${LINE_ENDS}]|$)${notInsideCrLf}`;
  return anchor === '^' || anchor === '\\A' ? '^' : `(?=(?:\\r\\n|[${LINE_ENDS}])?$)${notInsideCrLf}`;
}

/** V8 tries an empty match between the halves of a surrogate pair. This fails there. */
export const AT_CHARACTER = '(?=[^]|$)';
