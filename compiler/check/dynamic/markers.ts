import { misplacedMarker } from '../../diagnostics/catalogue/expressions.js';
import { fail } from '../../diagnostics/reporter.js';
import { read } from '../../ir/build.js';
import type { Expression, Parameter, SqlType, Target } from '../../ir/index.js';
import { UNKNOWN } from '../../ir/types.js';
import type * as Ast from '../../syntax/ast/index.js';
import type { Span } from '../../syntax/source.js';
import { variableTarget } from '../statements/assignment.js';

/** What the parameter markers of a dynamic statement stand for. */
export interface Markers {
  read(node: Ast.Marker): Expression;
  target(node: Ast.Marker): Target;
}

/** The positions of the markers that a statement reads, and of those that it sets. An INOUT argument is in both. */
export interface MarkerRoles {
  readonly inputs: readonly number[];
  readonly outputs: readonly number[];
  readonly count: number;
}

export const markerParameter = (index: number, mode: 'in' | 'out', type: SqlType, span: Span): Parameter => ({
  name: `?${index + 1}`,
  spelling: `${mode === 'in' ? 'marker' : 'output'}${index + 1}`,
  type,
  mode,
  hasDefault: false,
  marker: true,
  span,
});

/** Markers that are parameters of the statement's procedure, by position. */
export const boundMarkers = (
  inputs: ReadonlyMap<number, Expression>,
  outputs: ReadonlyMap<number, Parameter>,
): Markers => ({
  read: ({ index, span }) => inputs.get(index) ?? fail(span, misplacedMarker()),
  target: ({ index, span }) => variableTarget(outputs.get(index) ?? fail(span, misplacedMarker())),
});

const inOrder = (positions: Iterable<number>): number[] => [...positions].sort((a, b) => a - b);

/** Markers that fit everywhere, for checking a statement before any value is given. */
export class MarkerSurvey implements Markers {
  readonly #inputs = new Set<number>();
  readonly #outputs = new Set<number>();

  read({ index, span }: Ast.Marker): Expression {
    this.#inputs.add(index);
    return read(markerParameter(index, 'in', UNKNOWN, span));
  }

  target({ index, span }: Ast.Marker): Target {
    this.#outputs.add(index);
    return variableTarget(markerParameter(index, 'out', UNKNOWN, span));
  }

  get roles(): MarkerRoles {
    const count = new Set([...this.#inputs, ...this.#outputs]).size;
    return { inputs: inOrder(this.#inputs), outputs: inOrder(this.#outputs), count };
  }
}
