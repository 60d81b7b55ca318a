import type { DialectName } from '../dialect.js';
import type { Span } from '../syntax/source.js';
import type { Problem, Severity } from './problem.js';

/** A finding as users get it. Lines and columns count from 1, and the end is exclusive. */
export interface Diagnostic {
  readonly severity: Severity;
  readonly code: string;
  readonly sqlstate?: string;
  readonly sqlcode?: number;
  readonly message: string;
  readonly hint?: string;
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly sourceLine: string;
}

/** Unwinds to the nearest `Reporter.attempt`. It is no `Error`, so that a faulty file costs no stack traces. */
class Fault {
  readonly found: { readonly span: Span; readonly problem: Problem } | undefined;

  constructor(found?: Fault['found']) {
    this.found = found;
  }
}

/** Reports an error and gives up the statement being checked, so that one fault gives one error. */
export function fail(span: Span, problem: Problem): never {
  throw new Fault({ span, problem });
}

/** Gives up the statement being checked because of a fault that was reported earlier. */
export function abandon(): never {
  throw new Fault();
}

const MOST_SUGGESTIONS = 500;

/** Collects the diagnostics of one run. */
export class Reporter {
  readonly diagnostics: Diagnostic[] = [];
  /** Also counts repeats and abandoned work: compare it before and after a step to learn whether the step was clean. */
  faultCount = 0;
  readonly #dialect: DialectName;
  readonly #seen = new Set<string>();

  constructor(dialect: DialectName) {
    this.#dialect = dialect;
  }

  get hasErrors(): boolean {
    return this.diagnostics.some(({ severity }) => severity === 'error');
  }

  /** Looking for a similar name reads every name in scope, which would make a routine full of faults quadratic. */
  get wantsSuggestions(): boolean {
    return this.diagnostics.length < MOST_SUGGESTIONS;
  }

  report(span: Span, { kind, message, hint }: Problem): void {
    if (kind.severity === 'error') this.faultCount++;
    const identity = `${span.file.path}:${span.start}:${kind.code}`;
    if (this.#seen.has(identity)) return;
    this.#seen.add(identity);

    const { sqlstate, sqlcode } = kind.byDialect?.[this.#dialect] ?? kind;
    const start = span.file.positionAt(span.start);
    const end = span.file.positionAt(span.end);
    this.diagnostics.push({
      severity: kind.severity,
      code: kind.code,
      ...(sqlstate !== undefined && { sqlstate }),
      ...(sqlcode !== undefined && { sqlcode }),
      message,
      ...(hint !== undefined && { hint }),
      file: span.file.path,
      ...start,
      endLine: end.line,
      endColumn: end.column,
      sourceLine: span.file.lineText(start.line),
    });
  }

  /** Runs `work`, and returns undefined if it calls `fail` or `abandon`. */
  attempt<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch (thrown) {
      if (!(thrown instanceof Fault)) throw thrown;
      if (thrown.found) this.report(thrown.found.span, thrown.found.problem);
      else this.faultCount++;
      return undefined;
    }
  }
}
