import { distance } from 'fastest-levenshtein';

/** Whether two neighbouring letters were swapped, which counts as two edits but is one slip. */
function isTransposition(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
}

/** A hint that names the candidate nearest to a misspelt name, if one is near enough. */
export function didYouMean(name: string, candidates: Iterable<string>): string | undefined {
  const wanted = name.toUpperCase();
  let best: string | undefined;
  let limit = Math.min(Math.floor(wanted.length / 3), 3);
  for (const candidate of candidates) {
    if (candidate === name || Math.abs(candidate.length - wanted.length) > limit) continue;
    const folded = candidate.toUpperCase();
    if (folded === wanted) return `Did you mean "${candidate}"? A name in double quotes keeps its letter case.`;
    const edits = isTransposition(wanted, folded) ? 1 : distance(wanted, folded);
    if (edits > limit) continue;
    best = candidate;
    limit = edits - 1;
  }
  return best === undefined ? undefined : `Did you mean ${best}?`;
}
