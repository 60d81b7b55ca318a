// Db2 draws from a sequence once for each row, however often the row says NEXT VALUE.
import { apply, read } from '../ir/build.js';
import type { Apply, Expression, Operation, Relation, Statement, Variable } from '../ir/index.js';
import { type Rewriter, rewriteExpression, rewriteStatement } from '../ir/rewrite.js';
import { rewriteRelation } from '../ir/rewrite-relation.js';
import { bottomUp, walker } from '../ir/walk.js';
import { NEXT, PREVIOUS } from './expressions/sequences.js';
import { emptyBlock } from './statements/common.js';

/** The value that this row has already drawn. It differs from PREVIOUS by its identity alone. */
const SAME: Operation = { ...PREVIOUS };

const uses = (node: Expression, operation: Operation): node is Apply =>
  node.kind === 'apply' && node.operation === operation;

/** Within one row, each NEXT VALUE of a sequence after the first repeats it. */
function oneRow(): Rewriter {
  const drawn = new Set<unknown>();
  const rewriter: Rewriter = {
    expression(node): Expression {
      if (!uses(node, NEXT)) return rewriteExpression(node, rewriter);
      const [name = ''] = node.constants;
      if (drawn.has(name)) return apply(SAME, [], node.type, [name]);
      drawn.add(name);
      return node;
    },
    relation: eachRow,
    target: (node) => node,
    statement: (node) => node,
  };
  return rewriter;
}

function eachRow(node: Relation): Relation {
  if (node.kind !== 'values') return rewriteRelation(node, oneRow());
  return { ...node, rows: node.rows.map((row) => row.map(oneRow().expression)) };
}

/** Gives a statement's own expressions Db2's rules: a row draws once, and PREVIOUS VALUE is from an earlier statement. */
export function drawingOnce(node: Statement): Statement {
  const found: Apply[] = [];
  const finder = walker({
    expression: (each) => void ((uses(each, NEXT) || uses(each, PREVIOUS)) && found.push(each)),
    statement: () => false,
  });
  rewriteStatement(node, finder);
  if (found.length < 2) return node;
  const drawing = rewriteStatement(node, oneRow());
  const { span } = node;
  const isDrawn = (name: unknown): boolean =>
    found.some((each) => each.operation === NEXT && each.constants[0] === name);
  const declarations = found
    .filter(({ operation, constants }) => operation === PREVIOUS && isDrawn(constants[0]))
    .map((value): { variable: Variable; value: Apply } => ({
      variable: { name: 'PREVIOUS', spelling: 'previous', type: value.type, span },
      value,
    }));
  if (declarations.length === 0 || node.kind === 'block' || node.kind === 'loop') return drawing;
  const saved = (each: Expression): Expression => {
    const declared = declarations.find(({ value }) => uses(each, PREVIOUS) && value.constants[0] === each.constants[0]);
    return declared ? read(declared.variable) : each;
  };
  const reading = { ...bottomUp({ expression: saved }), statement: (inner: Statement) => inner };
  return { ...emptyBlock(span), declarations, body: [rewriteStatement(drawing, reading)] };
}
