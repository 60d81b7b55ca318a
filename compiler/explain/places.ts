// Most nodes have no span, so each is placed at the nearest statement, declaration, test or query around it.
import type { Expression, Relation, RoutineDefinition, Statement, Target } from '../ir/index.js';
import { type Rewriter, rewriteExpression, rewriteStatement, rewriteTarget } from '../ir/rewrite.js';
import { rewriteRelation } from '../ir/rewrite-relation.js';
import type { Span } from '../syntax/source.js';

export interface Places {
  readonly statements: Map<Statement, Span>;
  readonly expressions: Map<Expression, Span>;
  readonly relations: Map<Relation, Span>;
  readonly targets: Map<Target, Span>;
}

export const isInside = (inner: Span, outer: Span): boolean =>
  inner.file === outer.file && inner.start >= outer.start && inner.end <= outer.end;

/** The nodes of a view or of a column's default come from elsewhere, and belong to the place that uses them. */
export const nearest = (inner: Span | undefined, outer: Span): Span =>
  inner && isInside(inner, outer) ? inner : outer;

function partsOf(node: Statement): (readonly [Expression, Span])[] {
  if (node.kind === 'block') return node.declarations.map(({ value, variable }) => [value, variable.span]);
  return node.kind === 'if' ? node.branches.map(({ when, span }) => [when, span]) : [];
}

/** All the nodes of a routine and of its local procedures, outermost first. */
export function placesIn({ routine, defaults, body }: RoutineDefinition): Places {
  const places: Places = { statements: new Map(), expressions: new Map(), relations: new Map(), targets: new Map() };
  const known = new Map<object, Span>();
  const walkAt = (outer: Span): Rewriter => {
    const step =
      <Node extends object>(found: Map<Node, Span>, descend: (node: Node, rewriter: Rewriter) => Node) =>
      (node: Node): Node => {
        const span = nearest(known.get(node), outer);
        found.set(node, span);
        descend(node, span === outer ? walk : walkAt(span));
        return node;
      };
    const walk: Rewriter = {
      expression: step(places.expressions, rewriteExpression),
      relation: step(places.relations, rewriteRelation),
      target: step(places.targets, rewriteTarget),
      query: (query) => ({ ...query, relation: walkAt(nearest(query.span, outer)).relation(query.relation) }),
      statement(node): Statement {
        const span = nearest(node.span, routine.span);
        for (const [part, at] of partsOf(node)) known.set(part, at);
        places.statements.set(node, span);
        return rewriteStatement(node, walkAt(span));
      },
    };
    return walk;
  };
  const walk = walkAt(routine.span);
  for (const value of defaults.values()) walk.expression(value);
  for (const statement of body) walk.statement(statement);
  return places;
}
