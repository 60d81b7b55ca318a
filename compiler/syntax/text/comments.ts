const commentMark = /\/\*|\*\//g;

/**
 * Comments nest. If they do not balance, as when one mentions `lib/*all`, the first closing mark ends the comment.
 * `unbalanced` remembers such openings, so that the rest of the file is searched only once.
 */
export function endOfComment(text: string, start: number, unbalanced: Set<number>): number | undefined {
  if (!unbalanced.has(start)) {
    const open: number[] = [];
    commentMark.lastIndex = start;
    for (let mark = commentMark.exec(text); mark; mark = commentMark.exec(text)) {
      if (mark[0] === '/*') open.push(mark.index);
      else open.pop();
      if (open.length === 0) return commentMark.lastIndex;
    }
    for (const offset of open) unbalanced.add(offset);
  }
  const close = text.indexOf('*/', start + 2);
  return close < 0 ? undefined : close + 2;
}
