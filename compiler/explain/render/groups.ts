// What the text and the page say alike.
import { CHECK_KINDS, type CheckKind, type Reasoning, type RoutineExplanation, type Use } from '../model.js';

export const CHECK_TITLES: Record<CheckKind, string> = {
  bounds: 'Bounds checks',
  overflow: 'Overflow checks',
  division: 'Checks for division by zero',
  null: 'Null tests',
  copy: 'Array copies',
};

/** The checks that stayed for one reason, with the lines of each subject. */
interface Group extends Reasoning {
  readonly subjects: Map<string, Set<number>>;
}

interface CheckSection {
  readonly kind: CheckKind;
  readonly tally: string;
  readonly groups: readonly Group[];
}

export function checkSections({ checks, removedChecks }: RoutineExplanation): CheckSection[] {
  return CHECK_KINDS.flatMap((kind) => {
    const stayed = checks.filter((check) => check.kind === kind);
    if (stayed.length + removedChecks[kind] === 0) return [];
    const groups = new Map<string, Group>();
    for (const { reason, remedy, subject, line } of stayed) {
      const key = `${reason} ${remedy}`;
      const group: Group = groups.get(key) ?? { reason, remedy, subjects: new Map() };
      groups.set(key, group);
      group.subjects.set(subject, (group.subjects.get(subject) ?? new Set<number>()).add(line));
    }
    return { kind, tally: `${stayed.length} stayed, ${removedChecks[kind]} removed`, groups: [...groups.values()] };
  });
}

export function useSections({ reads, writes, calls }: RoutineExplanation): [title: string, uses: Use[]][] {
  return Object.entries({ Reads: reads, Writes: writes, Calls: calls }).filter(([, uses]) => uses.length > 0);
}
