import type { Span } from '../source.js';

const LONG_CHAIN = 64;

export const spanning = (first: { readonly span: Span }, last: { readonly span: Span }): Span => ({
  file: first.span.file,
  start: first.span.start,
  end: last.span.end,
});

/**
 * Joins the operands of an associative operator from the left. A long chain is split in halves, so that a thousand
 * `||` or UNION ALL make a shallow tree.
 */
function joinAssociative<Node>(operands: readonly Node[], join: (left: Node, right: Node) => Node): Node {
  if (operands.length <= LONG_CHAIN) return operands.reduce((left, right) => join(left, right));
  const middle = operands.length >> 1;
  return join(joinAssociative(operands.slice(0, middle), join), joinAssociative(operands.slice(middle), join));
}

export interface Operators<Operator, Node> {
  /** From 0 for the loosest. */
  readonly precedence: (operator: Operator) => number;
  readonly isAssociative: (operator: Operator) => boolean;
  readonly join: (operator: Operator, left: Node, right: Node) => Node;
}

/** Builds the tree of `first op a op b …` by precedence climbing. */
export function climbChain<Operator, Node>(
  first: Node,
  rest: readonly (readonly [Operator, Node])[],
  { precedence, isAssociative, join }: Operators<Operator, Node>,
): Node {
  let next = 0;
  const climb = (start: Node, minimum: number): Node => {
    let left = start;
    for (let step = rest[next]; step && precedence(step[0]) >= minimum; step = rest[next]) {
      const [operator] = step;
      const operands = [left];
      do {
        next++;
        operands.push(climb(step[1], precedence(operator) + 1));
        step = rest[next];
      } while (step && isAssociative(operator) && isAssociative(step[0]));
      left = joinAssociative(operands, (one, other) => join(operator, one, other));
    }
    return left;
  };
  return climb(first, 0);
}
