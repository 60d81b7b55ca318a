// Definitions are worked out on first use, so that the order of the files does not matter.
import type { Entry } from '../../catalog/entries.js';
import * as problems from '../../diagnostics/catalogue/program.js';
import { tooComplex } from '../../diagnostics/catalogue/syntax.js';
import { fail, type Reporter } from '../../diagnostics/reporter.js';
import { qualifiedName } from '../../ir/types.js';
import type { Span } from '../../syntax/source.js';
import { type Context, contextOf, type Run } from '../context.js';

/** Like `Reporter.attempt`, but nothing escapes: a failure of the checker itself becomes an error at `span`. */
export function guarded<Result>(span: Span, reporter: Reporter, work: () => Result): Result | undefined {
  try {
    return reporter.attempt(work);
  } catch (error) {
    const overflowed = error instanceof RangeError && error.message.includes('call stack');
    reporter.report(span, overflowed ? tooComplex() : problems.internalError(String(error)));
    return undefined;
  }
}

/** Checks a part of a definition in its own context. A fault counts against it, and not against whoever asked. */
export function checkPartOf<Result>(entry: Entry, run: Run, work: (context: Context) => Result): Result | undefined {
  const { reporter } = run;
  const faultsBefore = reporter.faultCount;
  const result = guarded(entry.node.span, reporter, () => work(contextOf(entry, run)));
  if (reporter.faultCount > faultsBefore) run.faulty.add(entry);
  reporter.faultCount = faultsBefore;
  return result;
}

/** Gives the meaning of an entry, or undefined if it is faulty. `use` is where a cycle would be reported. */
export type Meaning<Value> = (entry: Entry, run: Run, use?: Span) => Value | undefined;

export function lazily<Value>(define: (entry: Entry, context: Context) => Value | undefined): Meaning<Value> {
  const byRun = new WeakMap<Run, Map<Entry, Value | undefined>>();
  const underway = new WeakSet<Entry>();
  return (entry, run, use = entry.node.span) => {
    const known = byRun.get(run) ?? new Map<Entry, Value | undefined>();
    if (known.has(entry)) return known.get(entry);
    if (underway.has(entry)) fail(use, problems.circularDefinition(qualifiedName(entry.name)));
    underway.add(entry);
    byRun.set(run, known);
    run.moment?.used.add(entry);
    try {
      const value = checkPartOf(entry, run, (context) => define(entry, context));
      known.set(entry, value);
      return value;
    } finally {
      underway.delete(entry);
    }
  };
}
