// What happens when two statements define the same object.
import type { Catalog } from './catalog.js';
import { type Entry, isLive } from './entries.js';
import { isPrototype } from './naming.js';

/** The other versions that claim one of the entry's names. */
export function rivalsOf(entry: Entry, catalog: Catalog): Entry[] {
  const [ownName, ...otherNames] = entry.keys.map((key) => catalog.versions(key));
  const rivals = new Set([
    ...(ownName ?? []).filter(({ signature }) => signature === entry.signature),
    // OR REPLACE reaches another overload through its specific name, but not a routine of another name.
    ...otherNames.flat().filter(({ name }) => entry.onClash === 'fail' || name.name === entry.name.name),
  ]);
  rivals.delete(entry);
  return [...rivals].filter(({ nested }) => !nested);
}

function supersede(loser: Entry, winner: Entry): void {
  loser.endedAt = Math.max(loser.place.order, winner.place.order);
  loser.successor = winner;
  if (!isPrototype(loser.node)) return;
  winner.prototype = loser;
  winner.published ||= loser.published;
}

/** Settles a clash between a definition and an earlier one of its own file. */
export function settleWithinFile(entry: Entry, rival: Entry): void {
  if (entry.onClash === 'replace' || rival.onClash === 'yield') {
    if (entry.onClash === 'fail' && rival.node.kind === 'createTable') refuse(entry, rival, entry.place.order);
    else supersede(rival, entry);
  } else if (entry.onClash === 'yield') supersede(entry, rival);
  else refuse(entry, rival, entry.place.order);
}

/** Settles a clash with a definition of an earlier file. OR REPLACE wins over a plain CREATE in either order. */
export function settleAcrossFiles(entry: Entry, rival: Entry, endOfFile: number): void {
  if (!isLive(entry)) return;
  if (entry.onClash === 'replace' || rival.onClash === 'yield') supersede(rival, entry);
  else if (entry.onClash === 'yield' || rival.onClash === 'replace') supersede(entry, rival);
  else refuse(entry, rival, endOfFile);
}

/** The duplicate lasts until `endedAt`, so that the statements that rely on it cause no further error. */
function refuse(entry: Entry, rival: Entry, endedAt: number): void {
  entry.duplicates = rival;
  entry.endedAt = endedAt;
}
