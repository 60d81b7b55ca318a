import type { DialectName } from '../dialect.js';

export type Severity = 'error' | 'warning';

interface Db2Codes {
  readonly sqlstate: string;
  readonly sqlcode: number;
}

/** An entry of the catalogue. The reference page of diagnostics is made from these. */
export interface ProblemKind extends Partial<Db2Codes> {
  /** The stable name that users see and search for, such as `unknown-type`. */
  readonly code: string;
  readonly severity: Severity;
  /** One sentence for the reference page. */
  readonly summary: string;
  /** For the page of warnings: more about when it is given. */
  readonly details?: string;
  /** For the page of warnings: a source that gives this warning and no other. A test runs it. */
  readonly example?: string;
  /** The codes of a dialect that differs from `sqlstate` and `sqlcode`. */
  readonly byDialect?: Partial<Record<DialectName, Db2Codes>>;
}

export interface Wording {
  readonly message: string;
  readonly hint?: string | undefined;
}

/** One finding that has no place yet. */
export interface Problem extends Wording {
  readonly kind: ProblemKind;
}

export type CatalogueEntry<Details extends unknown[]> = ((...details: Details) => Problem) & {
  readonly kind: ProblemKind;
};

type Definition<Details extends unknown[]> = Omit<ProblemKind, 'severity'> & {
  readonly word: (...details: Details) => string | Wording;
};

/** The entries of the catalogue by code. Each adds itself. */
export const problemKinds = new Map<string, ProblemKind>();

function define<Details extends unknown[]>(
  severity: Severity,
  definition: Definition<Details>,
): CatalogueEntry<Details> {
  const { word, ...rest } = definition;
  const kind: ProblemKind = { ...rest, severity };
  problemKinds.set(kind.code, kind);
  const create = (...details: Details): Problem => {
    const wording = word(...details);
    return typeof wording === 'string' ? { kind, message: wording } : { kind, ...wording };
  };
  return Object.assign(create, { kind });
}

export const defineError = <Details extends unknown[]>(definition: Definition<Details>): CatalogueEntry<Details> =>
  define('error', definition);

export const defineWarning = <Details extends unknown[]>(
  definition: Definition<Details> & { readonly example: string },
): CatalogueEntry<Details> => define('warning', definition);
