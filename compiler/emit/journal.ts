// The choices that the emitter makes, written down where it makes them. `explain` puts them into words.
import type {
  Arithmetic,
  ElementRead,
  ElementTarget,
  Expression,
  For,
  Loop,
  Relation,
  Rescale,
  Routine,
  Statement,
  Target,
  Variable,
} from '../ir/index.js';
import type { Span } from '../syntax/source.js';
import type { Frame } from './frame.js';

export type CheckChoice = { readonly kept: boolean } & (
  | { readonly kind: 'read'; readonly node: ElementRead }
  | { readonly kind: 'store' | 'early-store'; readonly node: ElementTarget }
  | { readonly kind: 'overflow'; readonly node: Arithmetic | Rescale }
  | { readonly kind: 'division'; readonly node: Arithmetic }
  | { readonly kind: 'null' | 'copy'; readonly node: Expression }
  | { readonly kind: 'field-copy'; readonly node: Target }
  | { readonly kind: 'argument-copy' | 'cursor-copy'; readonly node: Variable }
);

export type LoopChoice =
  /** The JavaScript: `for (; test; step)`, `while (test)`, or a `while` that has a test inside or none. */
  | { readonly kind: 'loop'; readonly node: Loop; readonly form: 'counted' | 'tested' | 'open' }
  | { readonly kind: 'for'; readonly node: For; readonly form: 'fused' | 'listed' | 'streamed' };

/** An outermost query, and what takes its rows. */
export type QueryChoice =
  | {
      readonly kind: 'query';
      readonly node: Relation;
      readonly use:
        | 'select-into'
        | 'for'
        | 'listed-cursor'
        | 'lazy-cursor'
        | 'streamed-cursor'
        | 'scalar'
        | 'collect'
        | 'exists'
        | 'any-row'
        | 'change';
    }
  | { readonly kind: 'query'; readonly node: Statement; readonly use: 'truncate' | 'dynamic' };

export type Choice = CheckChoice | LoopChoice | QueryChoice;

export type JournalEntry = Choice & { readonly routine: Routine; readonly span: Span };

/** The code of a handler or a cursor may be written several times, and so may its entries. */
export function record(choice: Choice, { module, routine, span }: Frame): void {
  module.journal?.push({ ...choice, routine: routine.routine, span });
}
