// What happens when two statements define the same object.
import type { Catalog } from './catalog.js';
import { type Entry, isLive } from './entries.js';
import { isPrototype } from './naming.js';

/** The other live versions that claim one of the entry's names. */
export function rivalsOf(entry: Entry, catalog: Catalog): Entry[] {
  const [ownName, ...otherNames] = entry.keys.map((key) => catalog.live(key));
  const rivals = new Set([
    ...(ownName ?? []).filter(({ signature }) => signature === entry.signature),
    // OR REPLACE reaches another overload through its specific name, but not a routine of another name.
    ...otherNames.flat().filter(({ name }) => entry.onClash === 'fail' || name.name === entry.name.name),
  ]);
  rivals.delete(entry);
  return [...rivals];
}

function supersede(loser: Entry, winner: Entry): void {
  loser.endedAt = Math.max(loser.place.order, winner.place.order);
  loser.successor = winner;
  if (!isPrototype(loser.node)) return;
  winner.prototype = loser;
  winner.published ||= loser.published;
}

/** Whether a plain CREATE takes the place of the earlier definition. */
const givesWay = ({ node, onClash }: Entry, sameFile: boolean): boolean =>
  node.kind === 'invalid' || isPrototype(node) || (onClash === 'yield' && !sameFile);

/**
 * Settles a clash with an earlier definition. OR REPLACE wins over a plain CREATE of another file in either order.
 * A duplicate lasts until `duplicateEnd`, so that the statements that rely on it cause no further error.
 */
export function settle(entry: Entry, rival: Entry, duplicateEnd: number): void {
  if (!isLive(entry)) return;
  const sameFile = entry.place.file === rival.place.file;
  if (entry.onClash === 'replace' || (entry.onClash === 'fail' && givesWay(rival, sameFile))) supersede(rival, entry);
  else if (entry.onClash === 'yield' || (rival.onClash === 'replace' && !sameFile)) supersede(entry, rival);
  else {
    entry.duplicates = rival;
    entry.endedAt = duplicateEnd;
  }
}
