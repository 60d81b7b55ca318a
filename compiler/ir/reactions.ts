import type { Change, Reaction, Trigger, Write } from './changes.js';

export const writesIn = ({ clauses }: Pick<Change, 'clauses'>): Write[] =>
  clauses.flatMap(({ action }) => (action.kind === 'write' ? action : []));

/** The triggers of a reaction and of all that its delete rules reach. */
export function triggersReached(reaction: Reaction): Trigger[] {
  const reached = new Set([reaction]);
  for (const { cascades } of reached) for (const { child } of cascades) reached.add(child);
  return [...reached].flatMap(({ triggers }) => triggers);
}

export const triggersOf = (node: Change): Trigger[] =>
  writesIn(node).flatMap(({ reaction }) => triggersReached(reaction));
