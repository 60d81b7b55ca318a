import type { Span } from '../source.js';

export interface Node<Kind extends string> {
  readonly kind: Kind;
  readonly span: Span;
}

export interface Identifier {
  /** In upper case, unless it was quoted. */
  readonly name: string;
  /** As written, without quotes. */
  readonly spelling: string;
  readonly span: Span;
}

/** One or more parts. `library/object` reads as `library.object`. */
export interface QualifiedName {
  readonly parts: readonly Identifier[];
  readonly span: Span;
}
