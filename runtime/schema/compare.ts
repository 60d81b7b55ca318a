// A stored table or sequence has one column or constraint on each line, so that a difference can be named.

/** Blanks, the case of names and needless quotes make no difference. */
const folded = (line: string): string =>
  line.replace(/'[^']*'|"[^"]*"|[^'"]+/g, (part) => {
    if (part.startsWith('"')) return part.slice(1, -1);
    return part.startsWith("'") ? part : part.replace(/\s/g, '').toUpperCase();
  });

const CONSTRAINT = /^(?:CONSTRAINT|PRIMARY KEY|UNIQUE|CHECK|FOREIGN KEY) /;

function linesOf(source: string): string[] {
  const lines = source.split('\n').map((line) => line.trim().replace(/,$/, ''));
  return [...lines.filter((line) => !CONSTRAINT.test(line)), ...lines.filter((line) => CONSTRAINT.test(line)).sort()];
}

/** Says how two definitions differ, if they do. */
export function differenceOf(stored: string, wanted: string): string | undefined {
  const [old, fresh] = [linesOf(stored), linesOf(wanted)];
  if (old.map(folded).join('\n') === fresh.map(folded).join('\n')) return undefined;
  const firstMissing = (lines: string[], from: string[]): string | undefined =>
    lines.find((line) => !from.some((other) => folded(other) === folded(line)));
  const lost = firstMissing(old, fresh);
  const added = firstMissing(fresh, old);
  const parts = [lost && `the database has ${lost}`, added && `the sources have ${added}`].filter(Boolean);
  return parts.length > 0 ? parts.join(', and ') : 'the columns are in another order';
}
