/** A piece of SQL that can stand as an operand with no parentheses, and what decides where it may be evaluated. */
export interface Term {
  readonly text: string;
  /** The numbers of the FROM items that it reads. */
  readonly sources: ReadonlySet<number>;
  /** Those whose rows can make it fail. */
  readonly risks: ReadonlySet<number>;
}

/** `text`, which was made from `parts`. */
export const term = (text: string, parts: readonly Term[] = []): Term => ({
  text,
  sources: new Set(parts.flatMap(({ sources }) => [...sources])),
  risks: new Set(parts.flatMap(({ risks }) => [...risks])),
});

export function sql(strings: TemplateStringsArray, ...parts: readonly (Term | string | number | bigint)[]): Term {
  const texts = parts.map((part) => (typeof part === 'object' ? part.text : part));
  const terms = parts.filter((part) => typeof part === 'object');
  return term(String.raw({ raw: strings }, ...texts), terms);
}

export const list = (parts: readonly Term[], separator = ', '): Term =>
  term(parts.map(({ text }) => text).join(separator), parts);

/** The parts with `operator` between them, or `empty` if there are none. */
export function chain(parts: readonly Term[], operator: string, empty = 'true'): Term {
  const [first = term(empty)] = parts;
  return parts.length > 1 ? sql`(${list(parts, ` ${operator} `)})` : first;
}

export const changed = (part: Term, change: (text: string) => string): Term => term(change(part.text), [part]);

export const columnOf = (source: number, text: string): Term => ({
  text,
  sources: new Set([source]),
  risks: new Set(),
});

export const failing = (part: Term): Term => ({ ...part, risks: part.sources });

export const canFail = ({ risks }: Term): boolean => risks.size > 0;

/** A subquery as the query around it sees it, whose FROM items have the numbers up to `last`. */
export function seenFrom(last: number, { text, sources, risks }: Term): Term {
  const outer = (numbers: ReadonlySet<number>): Set<number> => new Set([...numbers].filter((number) => number <= last));
  return { text, sources: outer(sources), risks: outer(risks) };
}

export const sharesSource = (a: Term, b: Term): boolean => [...a.sources].some((source) => b.sources.has(source));

const AS_STRING = '::bpchar';

/** A string from PostgreSQL's `text`. */
export const fromText = (text: string): string => text + AS_STRING;

/** A string as `text`. A cast would drop its trailing blanks. */
export const toText = (string: string): string =>
  string.endsWith(AS_STRING) ? string.slice(0, -AS_STRING.length) : `sqlpl.text(${string})`;
