// Where the optimizer knows less than usual, the usual remedy for a check would not work.
import type { CheckChoice } from '../emit/journal.js';
import { columnsReadBy } from '../ir/columns.js';
import type { Span } from '../syntax/source.js';
import type { Reasoning } from './model.js';
import { isInside, type Places } from './places.js';

interface BlindSpot {
  readonly span: Span;
  readonly kind: 'cursor' | 'handler' | 'local procedure';
}

/** Outermost first. */
export function blindSpotsIn({ statements, expressions }: Places): BlindSpot[] {
  const blocks = [...statements.keys()].filter((node) => node.kind === 'block');
  const queries = [
    ...blocks.flatMap(({ cursors }) => cursors.flatMap(({ query }) => query ?? [])),
    ...[...expressions.keys()].flatMap((node) => (node.kind === 'cursor-value' ? node.query : [])),
  ];
  return [
    ...blocks.flatMap(({ procedures, handlers }): BlindSpot[] => [
      ...procedures.map(({ routine: { span } }) => ({ span, kind: 'local procedure' as const })),
      ...handlers.map(({ span }) => ({ span, kind: 'handler' as const })),
    ]),
    ...queries.map(({ span }): BlindSpot => ({ span, kind: 'cursor' })),
  ];
}

function dependsOnRow(choice: CheckChoice): boolean {
  if (choice.kind === 'read') return columnsReadBy(choice.node.index).size > 0;
  if (choice.kind === 'division') return columnsReadBy(choice.node.right).size > 0;
  return choice.kind === 'overflow' && columnsReadBy(choice.node).size > 0;
}

const WIDER_TYPE = 'Use a wider type.';

/** Corrects the usual reasoning for a check in a place where tests beforehand do not help. */
export function withinLimits(
  { reason, remedy }: Reasoning,
  choice: CheckChoice & { readonly span: Span },
  spots: readonly BlindSpot[],
): Reasoning {
  if (remedy === null || choice.kind.endsWith('copy')) return { reason, remedy };
  const spot = spots.findLast(({ span }) => isInside(choice.span, span))?.kind;
  const withoutTests = choice.kind === 'overflow' ? WIDER_TYPE : null;
  if (spot === 'cursor')
    return { reason: `${reason} No test of a variable reaches a cursor's query.`, remedy: withoutTests };
  if (dependsOnRow(choice)) return { reason: `${reason} Tests of a column are not tracked.`, remedy: withoutTests };
  return { reason, remedy: spot ? `${remedy} Do so inside the ${spot}, which starts with no knowledge.` : remedy };
}
